import { copyBytes } from "../bytes/codec.js";
import { decodeFile } from "../bytes/decode-file.js";
import { type GoldWord, readGold } from "../inspect/gold.js";
import { displayName } from "./files.js";
import { readChunks } from "./input.js";

/** Reads a list of hyphenated words from a file or standard input. */
export async function readWordList(path: string): Promise<GoldWord[]> {
  const name = displayName(path);
  const chunks: Uint8Array[] = [];
  for await (const chunk of readChunks(path)) chunks.push(copyBytes(chunk));
  return readGold(decodeFile(Buffer.concat(chunks), name), name);
}
