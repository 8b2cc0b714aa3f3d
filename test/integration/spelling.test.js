// Checks the breaks that change spelling against Debian's word lists and against libhyphen.
// Each test prints the figures that docs/languages.md quotes.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createHyphenator } from "shyphen";
import { describe, expect, test } from "vitest";

const SPELLING_BREAK = /\{([^|{}]+)-\|([^|]*)\|([^}]*)\}/g;

/** Prints each word with "=" at its breaks, respelt as if all of them were taken. */
const LIBHYPHEN_PROGRAM = `
  #include <hyphen.h>
  #include <stdio.h>
  #include <string.h>
  int main(int argc, char **argv) {
    HyphenDict *dictionary = hnj_hyphen_load(argv[1]);
    char word[256], weights[1024], result[1024];
    while (scanf("%255s", word) == 1) {
      char **replacements = NULL;
      int *positions = NULL, *cuts = NULL;
      hnj_hyphen_hyphenate2(
        dictionary, word, strlen(word), weights, result, &replacements, &positions, &cuts);
      puts(result);
    }
  }`;

function installed(path, debianPackage) {
  if (!existsSync(path)) throw new Error(`${path} is missing: install Debian's ${debianPackage}.`);
  return path;
}

/** Reads a word list or a Hunspell dictionary, without the entries that are not one word. */
function readWords(path, debianPackage) {
  const lines = readFileSync(installed(path, debianPackage), "utf8").split("\n");
  const entries = new Set(lines.map((line) => line.split(/[/\t]/)[0]));
  return [...entries].filter((entry) => /^[\p{L}·]+$/u.test(entry));
}

function hyphenateWithLibhyphen(dictionary, words) {
  installed("/usr/include/hyphen.h", "libhyphen-dev");
  const folder = mkdtempSync(join(tmpdir(), "shyphen-libhyphen-"));
  try {
    const program = join(folder, "hyphenate");
    execFileSync("cc", ["-x", "c", "-", "-o", program, "-lhyphen"], { input: LIBHYPHEN_PROGRAM });
    const input = words.join("\n");
    return execFileSync(program, [dictionary], { input, encoding: "utf8" }).trim().split("\n");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * For each word: `stock` and `annotated`, its breaks without and with `spelling`; `changes`, the
 * breaks that change its spelling; and `respelt`, its letters once all of those are taken.
 */
function analyse(lang, words) {
  const [stock, annotated] = [false, true].map((spelling) =>
    createHyphenator({ lang, spelling, protect: false, to: "annotated" })
      .hyphenate(words.join("\n"))
      .replaceAll("{-||}", "=")
      .split("\n"),
  );
  return words.map((word, i) => {
    const letters = annotated[i].replaceAll("=", "");
    const changes = [...letters.matchAll(SPELLING_BREAK)].map((match) => ({
      index: letters.slice(0, match.index).replace(SPELLING_BREAK, "$3").length,
      pre: match[1],
      post: match[2],
      replace: match[3],
    }));
    const respelt = letters.replace(SPELLING_BREAK, "$1$2");
    return { word, stock: stock[i], annotated: annotated[i], changes, respelt };
  });
}

function share(label, items, predicate) {
  const count = items.filter(predicate).length;
  console.log(`${label}: ${count} of ${items.length}`);
  expect(items.length).toBeGreaterThan(0);
  return count / items.length;
}

/** Joins words into made-up compounds, and gives the share that is respelt across the seam. */
function overreachAtSeams(lang, label, heads, tails) {
  // Two large primes spread the picks over both lists, the same way on every run.
  const pairs = Array.from({ length: 5000 }, (_, i) => [
    heads[(i * 7919) % heads.length],
    tails[(i * 104729) % tails.length].toLowerCase(),
  ]);
  const compounds = pairs.map((pair) => pair.join(""));
  return share(`${lang}, overreach at ${label}`, analyse(lang, compounds), ({ changes }, i) => {
    const seam = pairs[i][0].length;
    return changes.some(({ index, replace }) => index < seam && seam <= index + replace.length);
  });
}

const matching = (words, pattern) => words.filter((word) => pattern.test(word));
const isRespelt = ({ changes }) => changes.length > 0;

const dutch = readWords("/usr/share/dict/dutch", "wdutch");
const catalan = readWords("/usr/share/dict/catalan", "wcatalan");
const oldGerman = readWords("/usr/share/dict/ogerman", "wogerman");
const newGerman = readWords("/usr/share/dict/ngerman", "wngerman");
const hungarian = matching(readWords("/usr/share/hunspell/hu_HU.dic", "hunspell-hu"), /^\p{Ll}+$/u);

test.each([
  ["nl", dutch],
  ["ca", catalan],
  ["de-1901", oldGerman],
  ["de-ch-1901", oldGerman],
  ["hu", hungarian],
])("%s: a word that is not respelt keeps its stock breaks", (lang, words) => {
  const everyFifth = words.filter((_, i) => i % 5 === 0);
  const disturbed = analyse(lang, everyFifth).filter(
    (result) => !isRespelt(result) && result.annotated !== result.stock,
  );
  expect(disturbed).toEqual([]);
});

describe("Dutch", () => {
  const known = new Set(dutch);

  test("no line starts with a diaeresis", () => {
    const results = analyse("nl", matching(dutch, /.[aeiou][äëïöü]./));
    expect(share("nl, diaeresis", results, isRespelt)).toBeGreaterThan(0.99);
    expect(results.filter(({ annotated }) => /[aeiou]=[äëïöü]/.test(annotated))).toEqual([]);
  });

  const diminutives = analyse("nl", matching(dutch, /(aa|ee|ie|oo|uu)tje/));
  const diminutiveBreak = ({ changes }) => changes.find(({ post }) => post === "t");

  test("a diminutive's break leaves a word of the list", () => {
    const nouns = diminutives.filter(diminutiveBreak).map((result) => {
      const { index, pre } = diminutiveBreak(result);
      return result.word.slice(0, index) + pre;
    });
    expect(share("nl, nouns left", nouns, (noun) => known.has(noun))).toBeGreaterThan(0.99);
  });

  test("diminutives that can only be of a noun in a vowel are found", () => {
    const SINGLE_VOWEL = { aa: "a", ee: "é", ie: "i", oo: "o", uu: "u" };
    const unambiguous = diminutives.filter(({ word }) => {
      const [, stem, vowels] = /^(.*?)(aa|ee|ie|oo|uu)tje/.exec(word);
      const otherReadings = [stem + vowels, `${stem}${vowels}t`];
      return (
        known.has(stem + SINGLE_VOWEL[vowels]) && !otherReadings.some((noun) => known.has(noun))
      );
    });
    expect(share("nl, diminutives found", unambiguous, diminutiveBreak)).toBeGreaterThan(0.85);
  });
});

test("Catalan: every l·l breaks, and loses its dot", () => {
  const results = analyse("ca", matching(catalan, /l·l./));
  expect(share("ca, l·l", results, ({ respelt }) => !respelt.includes("·"))).toBe(1);
});

describe.each(["de-1901", "de-ch-1901"])("German (%s)", (lang) => {
  const withCk = analyse(lang, matching(oldGerman, /[aeiouäöü]ck[aeiouäöüy]./i));
  const ckAtSeam = /ck=[aeiouäöü]/;

  test("ck between vowels breaks as k-k", () => {
    const inOneStem = withCk.filter(({ stock }) => !ckAtSeam.test(stock));
    expect(share(`${lang}, ck`, inOneStem, isRespelt)).toBeGreaterThan(0.99);
  });

  test("a seam that the stock patterns find after ck stays", () => {
    const compounds = withCk.filter(({ stock }) => ckAtSeam.test(stock));
    expect(share(`${lang}, seams`, compounds, ({ annotated }) => ckAtSeam.test(annotated))).toBe(1);
  });

  test("few seams of unseen compounds are taken for k-k", () => {
    const heads = matching(oldGerman, /^\p{Lu}.*ck$/u);
    const tails = matching(oldGerman, /^[AEIOUÄÖÜ]\p{Ll}{3}/u);
    expect(overreachAtSeams(lang, "ck + vowel", heads, tails)).toBeLessThan(0.07);
  });

  // Since 1996 the third consonant is always written, so the newer list shows where it belongs.
  const tripled = matching(newGerman, /([flmnprt])\1\1[aeiouäöüh]/);
  const shortened = new Set(tripled.map((word) => word.replace(/([flmnprt])\1\1/, "$1$1")));
  const restoresConsonant = ({ changes }) => changes.some(({ replace }) => replace !== "ck");

  test("the third consonant returns where the 1996 spelling has it", () => {
    const words = oldGerman.filter((word) => shortened.has(word));
    const found = share(`${lang}, triples found`, analyse(lang, words), restoresConsonant);
    expect(found).toBeGreaterThan(0.95);
  });

  test("and nowhere else", () => {
    const restored = analyse(lang, matching(oldGerman, /([flmnprt])\1/)).filter(restoresConsonant);
    share(`${lang}, triples confirmed`, restored, ({ word }) => shortened.has(word));
    const unconfirmed = restored.map(({ word }) => word).filter((word) => !shortened.has(word));
    // The newer list lacks some forms of these two.
    expect(unconfirmed.filter((word) => !/schiffahrt|schallehre/i.test(word))).toEqual([]);
  });
});

describe("Hungarian", () => {
  test("doubled digraphs are written out as hyphen-hu writes them", () => {
    const words = matching(hungarian, /ccs|ddz|ggy|lly|nny|ssz|tty|zzs/);
    const dictionary = installed("/usr/share/hyphen/hyph_hu_HU.dic", "hyphen-hu");
    const theirs = hyphenateWithLibhyphen(dictionary, words);
    const results = analyse("hu", words).map((result, i) => ({
      ...result,
      expected: theirs[i].replaceAll("=", ""),
    }));
    const agrees = ({ respelt, expected }) => respelt === expected;
    const respeltByThem = results.filter(({ word, expected }) => expected !== word);
    expect(share("hu, ours confirmed", results.filter(isRespelt), agrees)).toBeGreaterThan(0.97);
    expect(share("hu, theirs found", respeltByThem, agrees)).toBeGreaterThan(0.93);
  });

  test.each([
    ["s + sz", /[aeiouáéíóöőúüű]s$/, /^sz/],
    ["n + ny", /n$/, /^ny/],
    ["g + gy", /g$/, /^gy/],
    ["c + cs", /c$/, /^cs/],
  ])("few seams of %s in unseen compounds are taken for a doubled digraph", (label, head, tail) => {
    const [heads, tails] = [matching(hungarian, head), matching(hungarian, tail)];
    expect(overreachAtSeams("hu", label, heads, tails)).toBeLessThan(0.01);
  });
});
