// The full texts of the licences that pattern files name without spelling them out.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { UnpackedPackage } from "./debian.js";

export const TEXLIVE_COPYRIGHT_PATH = "usr/share/doc/texlive-base/copyright";

/** Every Debian system has this folder, and its packages refer to it. */
const COMMON_LICENCES = "/usr/share/common-licenses";

/** Which text stands for a label. With no version named, any version may be chosen. */
const FILES_BY_LABEL: [label: RegExp, files: string[]][] = [
  [/^LPPL/, ["LPPL-1.3c.txt"]],
  [/^GPL-3/, ["GPL-3.txt"]],
  [/^GPL(-2|$)/, ["GPL-2.txt"]],
  [/^LGPL-2\.1/, ["LGPL-2.1.txt"]],
  // Version 3 of the LGPL is a list of additions to the GPL.
  [/^LGPL(-3|$)/, ["LGPL-3.txt", "GPL-3.txt"]],
  [/^MPL-1\.1/, ["MPL-1.1.txt"]],
];

/** The files in patterns/licences/ that hold a licence's text. */
export function licenceFiles(label: string): string[] {
  return FILES_BY_LABEL.find(([pattern]) => pattern.test(label))?.[1] ?? [];
}

/** The texts, by file name. */
export function readLicenceTexts(texliveBase: UnpackedPackage): Map<string, string> {
  const texts = new Map([["LPPL-1.3c.txt", readLppl(texliveBase)]]);
  for (const name of ["GPL-2", "GPL-3", "LGPL-2.1", "LGPL-3", "MPL-1.1"]) {
    texts.set(`${name}.txt`, readFileSync(join(COMMON_LICENCES, name), "utf8"));
  }
  return texts;
}

/** Debian quotes the LPPL as section B of TeX Live's copyright file. */
function readLppl({ root, label }: UnpackedPackage): string {
  const copyright = readFileSync(join(root, TEXLIVE_COPYRIGHT_PATH), "utf8");
  const section = /^B\. lppl .*\n([^]+?)^C\. /m.exec(copyright)?.[1];
  if (!section?.includes("LPPL Version 1.3c")) throw new Error(`No LPPL 1.3c in ${label}.`);
  return `${section.trim()}\n`;
}
