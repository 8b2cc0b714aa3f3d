// Reads Romanian from LibreOffice's dictionary, because hyph-utf8's set states no licence.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { UnpackedPackage } from "./debian.js";
import type { PatternSet } from "./pattern-set.js";

export const ROMANIAN_PATH = "usr/share/hyphen/hyph_ro_RO.dic";

export function readRomanian({ root, label }: UnpackedPackage): PatternSet {
  return {
    tag: "ro",
    name: "Romanian",
    title: "Hyphenation patterns for Romanian",
    source: `${label}, hyph_ro_RO.dic`,
    copyright: "Copyright Adrian Stoica and Lucian Constantin",
    licences: [
      {
        label: "GPL-2.0+",
        text:
          'The file says "GNU General Public License Version 2 or later". ' +
          "Debian's copyright file lists it as GPL-2.",
      },
    ],
    // The file gives no minima. These are libhyphen's defaults, and hyph-utf8's for Romanian.
    leftMin: 2,
    rightMin: 2,
    files: { "patterns.dic": toUtf8(readFileSync(join(root, ROMANIAN_PATH))) },
  };
}

/** The first line of a .dic file names its encoding. */
function toUtf8(dictionary: Buffer): string {
  const firstLineEnd = dictionary.indexOf("\n");
  const encoding = dictionary.toString("ascii", 0, firstLineEnd).trim();
  const decoder = new TextDecoder(encoding, { fatal: true });
  return `UTF-8${decoder.decode(dictionary.subarray(firstLineEnd))}`;
}
