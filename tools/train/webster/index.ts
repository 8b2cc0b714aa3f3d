// Makes patterns/en-us-x-webster from Debian's packages dict-gcide and scowl.
//
//     npx tsx tools/train/webster/index.ts [folder]
//
// The same packages always give the same files. Given a folder, the script writes there instead, and
// adds the training list as words.tsv.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { learn } from "../../../src/learn/index.js";
import { describePackage } from "./sources.js";
import { makeWordList } from "./word-list.js";

const NOTICE = `Hyphenation patterns for US English, learned from Webster's dictionary

Made by tools/train/webster, which is their source, from these:

- The Debian package ${describePackage("dict-gcide")}: the divided words, and how often its text uses
  each word. The GNU Collaborative International Dictionary of English is derived from Webster's
  Revised Unabridged Dictionary (C. & G. Merriam Co., 1913, under the direction of Noah Porter) and
  from WordNet (Princeton University). It was prepared by MICRA, Inc. and edited by Patrick Cassidy.
- The Debian package ${describePackage("scowl")}: which inflected forms exist, and which words are common.
- Rules for today's practice, and model-labelled corrections of common words (corrections.txt).

Licence: GPL-2.0 or later, as that of the dictionary
  full text: ../licences/GPL-2.txt

The notice of SCOWL, whose parts are listed in the copyright file of its package:

Copyright 2000-2011 by Kevin Atkinson

Permission to use, copy, modify, distribute and sell these word lists, the associated scripts, the
output created from the scripts, and its documentation for any purpose is hereby granted without
fee, provided that the above copyright notice appears in all copies and that both that copyright
notice and this permission notice appear in supporting documentation. Kevin Atkinson makes no
representations about the suitability of this array for any purpose. It is provided "as is" without
express or implied warranty.
`;

const givenFolder = process.argv[2];
const folder = givenFolder ?? join(import.meta.dirname, "../../../patterns/en-us-x-webster");
const list = makeWordList();
const { patterns, ...figures } = learn(list, { profile: "balanced" });

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "patterns.txt"), patterns);
writeFileSync(join(folder, "LICENSE.txt"), NOTICE);
if (givenFolder) writeFileSync(join(folder, "words.tsv"), list);
console.log(figures);
