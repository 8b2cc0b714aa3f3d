// Needs a C compiler and Debian's libhyphen-dev, hyphen-de, hyphen-hu, hyphen-ca, hyphen-ru,
// wngerman, hunspell-hu, wcatalan and hunspell-ru.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
import { createHyphenator, loadDictionary } from "shyphen";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Lexicon } from "../../dist/word/lexicon.js";
import { Word } from "../../dist/word/word.js";
import { parseException } from "../../dist/word/patterns/exception.js";
import { applyMatch } from "../../dist/word/patterns/matches.js";
import { parsePattern } from "../../dist/word/patterns/pattern.js";
import { ROOT, run, sharedPath } from "./support.js";

const SAMPLE_SIZE = 10_000;

function lines(path) {
  return readFileSync(path, "utf8").trim().split("\n");
}

function hyphenatorWith(path, options) {
  const dictionaries = [loadDictionary(readFileSync(path), { name: path })];
  return createHyphenator({ dictionaries, to: "annotated", ...options });
}

function splice(word, changes) {
  return changes.reduceRight(
    (result, [index, length, text]) => result.slice(0, index) + text + result.slice(index + length),
    word,
  );
}

/** Each word as libhyphen writes it: with every break taken, and `=` for the hyphen. */
function expectWords(hyphenator, words, expected) {
  const taken = (pre, post) => `${pre.replace(/-$/, "=")}${post}`;
  const toChange = ({ index, pre, post, replace }) => [index, replace.length, taken(pre, post)];
  const fromBreaks = words.map((word) => splice(word, hyphenator.breaks(word).map(toChange)));
  const fromText = hyphenator
    .hyphenate(words.join("\n"))
    .replace(/\{(.*?)\|(.*?)\|.*?\}/g, (_, pre, post) => taken(pre, post));
  expect(fromBreaks).toEqual(expected);
  expect(fromText.split("\n")).toEqual(expected);
}

describe("libhyphen's own test cases", () => {
  const folder = sharedPath("documents/libhyphen");
  const names = readdirSync(folder).flatMap((file) => /^(.*)\.pat$/.exec(file)?.[1] ?? []);

  it("are all there", () => {
    expect(names).toHaveLength(19);
  });

  it.each(names)("%s", (name) => {
    const path = join(folder, name);
    // Its words are joined to digits, which makes them identifiers.
    const options = name === "num" ? { protect: false } : {};
    expectWords(
      hyphenatorWith(`${path}.pat`, options),
      lines(`${path}.word`),
      lines(`${path}.hyph`),
    );
  });
});

describe("libhyphen itself", () => {
  const folder = mkdtempSync(join(tmpdir(), "shyphen-libhyphen-"));
  const program = join(folder, "libhyphen");
  beforeAll(() =>
    run("cc", ["-o", program, join(ROOT, "test/integration/libhyphen.c"), "-lhyphen"]),
  );
  afterAll(() => rmSync(folder, { recursive: true }));

  function libhyphen(dictionary, words, encoding = "utf-8") {
    const text = `${words.join("\n")}\n`;
    const input = encoding === "utf-8" ? text : createSinglebyteEncoder(encoding)(text);
    const output = execFileSync(program, [dictionary], { input });
    const results = new TextDecoder(encoding).decode(output).split("\n");
    return words.map((word, line) => {
      const found = Array.from(results[line].matchAll(/(\d+),(\d+),(\S+)/g));
      return splice(
        word,
        found.map(([, index, length, text]) => [Number(index), Number(length), text]),
      );
    });
  }

  /** The words that match, spread evenly over a list, in lower case as libhyphen wants them. */
  function sample(path, shape) {
    const words = lines(path)
      .map((line) => line.split(/[/\t]/)[0].toLowerCase())
      .filter((word) => shape.test(word));
    const step = Math.max(1, Math.floor(words.length / SAMPLE_SIZE));
    return words.filter((_, index) => index % step === 0);
  }

  it.each([
    ["de", "hyph_de_DE.dic", "dict/ngerman", /^[\p{L}'-]+$/u, "iso-8859-1"],
    ["hu", "hyph_hu_HU.dic", "hunspell/hu_HU.dic", /^[\p{L}'-]+$/u, "utf-8"],
    ["ca", "hyph_ca_ES.dic", "dict/catalan", /^[\p{L}'·]+$/u, "utf-8"],
    ["ru", "hyph_ru_RU.dic", "hunspell/ru_RU.dic", /^[\p{L}'-]+$/u, "koi8-r"],
  ])("agrees on every word of a sample in %s", (lang, file, list, shape, encoding) => {
    const dictionary = `/usr/share/hyphen/${file}`;
    const words = sample(`/usr/share/${list}`, shape);
    expect(words.length).toBeGreaterThanOrEqual(SAMPLE_SIZE);
    expectWords(
      hyphenatorWith(dictionary, { lang }),
      words,
      libhyphen(dictionary, words, encoding),
    );
  });

  it("agrees on Hungarian words with doubled digraphs", () => {
    const dictionary = "/usr/share/hyphen/hyph_hu_HU.dic";
    const shape = /^\p{L}*(?:ssz|ccs|nny|ggy|tty|lly|zzs|ddz)\p{L}*$/u;
    const words = sample("/usr/share/hunspell/hu_HU.dic", shape);
    expect(words.length).toBeGreaterThan(1000);
    expectWords(hyphenatorWith(dictionary), words, libhyphen(dictionary, words));
  });

  it("agrees with the bundled Romanian on the words of its patterns and on Catalan ones", () => {
    const dictionary = join(ROOT, "patterns/ro/patterns.dic");
    const own = lines(dictionary).flatMap(
      (line) => /^\.?(\p{Ll}+)\.?$/u.exec(line.replace(/\d/g, ""))?.[1] ?? [],
    );
    const words = [...own, ...sample("/usr/share/dict/catalan", /^[a-z]+$/)];
    const hyphenator = createHyphenator({ lang: "ro", to: "annotated" });
    expectWords(hyphenator, words, libhyphen(dictionary, words));
  });

  it.each([
    ["a returning consonant", "wat1time/tt=t,3,2\n.kilo1watt.", ["kilowattime", "kilowattimene"]],
    ["two such seams", "if1fa/ff=f,2,2\nst1ta/tt=t,2,2", ["maschiffahresttage", "raumschiffahrer"]],
    ["a letter that changes", "c1k/k=k,1,2", ["rohzuckerdose", "rohzuckerbackerei"]],
    ["a letter that is dropped", "aa1tje/=,2,1", ["caramelomaatjeskoeken"]],
  ])("agrees on the parts beside a seam with %s", (_, seams, words) => {
    // These patterns match only if a part ends as it does at the end of a line.
    const parts =
      ".ki1lo. .ti1me .ma1schiff. .raum1schiff. .fah1re .ta1ge. .roh1zuk. r1do o1ma. a1me";
    const dictionary = join(folder, "changes.dic");
    writeFileSync(dictionary, `UTF-8\n${seams}\nNEXTLEVEL\n${parts.replaceAll(" ", "\n")}\n`);
    const expected = libhyphen(dictionary, words);
    for (const word of expected) expect(word).toMatch(/=.*=/);
    expectWords(hyphenatorWith(dictionary), words, expected);
  });

  it("adds a second hyphen after one in Catalan, where we do not", () => {
    const dictionary = "/usr/share/hyphen/hyph_ca_ES.dic";
    expect(libhyphen(dictionary, ["roca-solana"])).toEqual(["ro=ca-=so=la=na"]);
    expectWords(hyphenatorWith(dictionary), ["roca-solana"], ["ro=ca-so=la=na"]);
  });

  it("gives with the German compound level alone what compoundsOnly gives", () => {
    const dictionary = "/usr/share/hyphen/hyph_de_DE.dic";
    const firstLevel = join(folder, "compounds.dic");
    const text = readFileSync(dictionary, "latin1");
    writeFileSync(firstLevel, text.replace(/(?<=^NEXTLEVEL\n).*/ms, ""), "latin1");
    const words = ["kraftfahrzeug", ...sample("/usr/share/dict/ngerman", /^\p{L}+$/u)];
    const expected = libhyphen(firstLevel, words, "iso-8859-1");
    expect(expected[0]).toBe("kraft=fahr=zeug");
    expectWords(hyphenatorWith(dictionary, { compoundsOnly: true }), words, expected);
  });

  it("lists, for a trace, the patterns that add up to a word's weights", () => {
    const lexicon = new Lexicon(loadDictionary(readFileSync("/usr/share/hyphen/hyph_de_DE.dic")));
    lexicon.edit([parsePattern("e8n1"), parseException("ab-end")]);
    const word = new Word();
    for (const text of [
      "abend",
      ...sample("/usr/share/dict/ngerman", /^a\p{L}+$/u).slice(0, 2000),
    ]) {
      word.load(text, 0, text.length, 0, lexicon.characterTable(""));
      const summed = new Array(text.length + 3).fill(0);
      for (const match of lexicon.matches(word)) applyMatch(match, summed);
      lexicon.weigh(word, lexicon.characterTable(""));
      expect(summed, text).toEqual([...word.weights.subarray(0, summed.length)]);
    }
  });
});
