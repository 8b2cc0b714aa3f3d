// Reads Debian's packages dict-gcide and scowl, which must be installed.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

/** SCOWL sorts words into sizes of dictionary. The smallest has the commonest words. */
const SCOWL_SIZES = [10, 20, 35, 40, 50, 55, 60, 70];

/** `\Def`i*ni"tion\` heads an entry, and `-- {Buoy"ant*ly}` is a word derived from it. */
const MARKED_WORD = /\\([A-Za-z*"`]+)\\|\{([A-Za-z]+[*"`][A-Za-z*"`]*)\}/g;
const SYLLABLE_MARK = /[*"`]+/;

/** The name and version of an installed package. */
export function describePackage(name: string): string {
  return execFileSync("dpkg-query", ["--show", "--showformat=${Package} ${Version}", name], {
    encoding: "utf8",
  });
}

export function readGcide(): string {
  return gunzipSync(readPackaged("dict-gcide", "/usr/share/dictd/gcide.dict.dz")).toString(
    "latin1",
  );
}

/** Each marked word of the dictionary, with `-` between its syllables. A word may come many times. */
export function markedWords(gcide: string): string[] {
  return Array.from(gcide.matchAll(MARKED_WORD), ([, head, derived]) =>
    (head ?? derived!).toLowerCase().split(SYLLABLE_MARK).filter(Boolean),
  )
    .filter((syllables) => syllables.every(isSyllable))
    .map((syllables) => syllables.join("-"));
}

/** Later editors added words with no marks, or with only some. A part of those has several vowels. */
function isSyllable(part: string): boolean {
  if (/[aeiouy].*(?:[^aeiouylrw]le[sd]?|[dt]ed|ing)$/.test(part.replace(/^(?:s?qu|y)/, "")))
    return false;
  const withoutSilentE = part.replace(/(?<=[aeiouy].*[^aeiouy])(?:e|es|ed|(?<=[gq])ues?)$/, "");
  return withoutSilentE.match(/[aeiouy]+/g)?.length === 1;
}

/** How often the definitions and quotations use each word. */
export function countWords(gcide: string): Map<string, number> {
  const prose = gcide.replace(/\[[^[\]]*\]|\\[^\\\n]*\\|\{[^{}]*\}|--[A-Z].*/g, " ").toLowerCase();
  const counts = new Map<string, number>();
  for (const [word] of prose.matchAll(/[a-z]+/g)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** The words of today's American English, each with the smallest size that has it. */
export function readScowl(): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const size of SCOWL_SIZES.toReversed()) {
    for (const spelling of ["english", "american"]) {
      const list = readPackaged("scowl", `/usr/share/dict/scowl/${spelling}-words.${size}`);
      for (const [word] of list.toString().matchAll(/^[a-z]+$/gm)) sizes.set(word, size);
    }
  }
  return sizes;
}

function readPackaged(name: string, path: string): Buffer {
  if (!existsSync(path)) throw new Error(`${path} is missing; install Debian's package ${name}.`);
  return readFileSync(path);
}
