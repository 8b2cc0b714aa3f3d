// Reads TUGboat's log of the words that the US English patterns get wrong.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { UnpackedPackage } from "./debian.js";
import type { PatternSet } from "./pattern-set.js";

export const TUGBOAT_PATH = "usr/share/texlive/texmf-dist/tex/generic/hyphenex/ushyphex.tex";

export function readTugboat({ root, label }: UnpackedPackage): PatternSet {
  const tex = readFileSync(join(root, TUGBOAT_PATH), "utf8");
  const notice = /^% (Copyright .+)\n% (.+)$/m.exec(tex);
  const words = /\\hyphenation\{([^}]+)\}/.exec(tex)?.[1]?.trim().split(/\s+/);
  if (!notice || !words) throw new Error(`ushyphex.tex in ${label} has an unknown layout.`);
  return {
    tag: "en-us-x-tugboat",
    base: "en-us",
    name: "English (US, TUGboat exceptions)",
    title: "Hyphenation exceptions for US English, from the exception log in TUGboat",
    source: `${label}, ushyphex.tex, rewritten as one word a line`,
    copyright: notice[1]!,
    licences: [{ label: "custom", text: notice[2] }],
    leftMin: 2,
    rightMin: 3,
    files: { "exceptions.txt": `${words.join("\n")}\n` },
  };
}
