import { Setup } from "../dist/engine/setup.js";
import { fullPlatform } from "../dist/api/platform.js";
export async function hyphenateInChunks(chunks, options) {
  const e = new Setup(options, fullPlatform).start("hyphenate");
  return chunks.map((c) => e.write(c)).join("") + e.end();
}
