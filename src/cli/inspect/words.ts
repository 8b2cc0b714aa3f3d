import { counted } from "../../counts.js";
import { quote } from "../../errors.js";
import { Corrections } from "../../inspect/corrections.js";
import { makeProof } from "../../inspect/proof.js";
import { readProse, type SourceWithSetup } from "../../inspect/prose.js";
import { StockPatterns } from "../../inspect/stock.js";
import { findSuspects } from "../../inspect/suspects.js";
import { LIST_SYNTAXES } from "../../inspect/typesetter-lists.js";
import { type ListedWord, type Suspect, WordList } from "../../inspect/words.js";
import { check, oneOf } from "../../options/shapes.js";
import { fold } from "../../unicode.js";
import { widthOf } from "../../wrap/columns.js";
import { type Job, PLATFORM } from "../job.js";
import { proofPage } from "./proof-page.js";
import { type InspectFlags, padEnd, Screen } from "./screen.js";
import { readSources, refuseToOverwrite, startJob } from "./sources.js";
import { describeSuspicions, WHY_KEPT_WHOLE } from "../../inspect/wording.js";

export interface WordsFlags extends InspectFlags {
  unbroken?: number;
  suspect?: true;
  html?: true;
  for?: string;
}

/** One very long word should not push every count to the right. */
const WIDEST_COLUMN = 32;

export async function showWords(paths: string[], flags: WordsFlags): Promise<void> {
  refuseToOverwrite(paths, flags);
  const job = await startJob(flags);
  const screen = new Screen(flags);
  if (flags.for !== undefined) return screen.print(await listCorrections(job, paths, flags.for));
  if (flags.html) {
    const sources: SourceWithSetup[] = [];
    for await (const source of readSources(job, paths, "list")) sources.push(source);
    const proof = makeProof(sources, job.setup.options, paths, job.loaded.lists);
    return screen.print([proofPage(proof)]);
  }

  const list = new WordList();
  for await (const source of readSources(job, paths, "list"))
    list.add(readProse(source.setup, source));
  const all = list.list();
  const { unbroken, suspect } = flags;
  let words = suspect ? findSuspects(all, job.setup.options) : all;
  if (unbroken !== undefined) words = words.filter((it) => isUnbroken(it, unbroken));
  if (flags.json) return screen.printJson(words);
  const isMixed = all.some(({ language }) => language !== all[0]?.language);
  return screen.print(drawList(words, isMixed, screen));
}

async function listCorrections(job: Job, paths: string[], program: string): Promise<string[]> {
  check(oneOf(...LIST_SYNTAXES.keys()), program, ["--for"]);
  const syntax = LIST_SYNTAXES.get(program)!;
  const corrections = new Corrections(new StockPatterns(PLATFORM, syntax.knowsVariants));
  for await (const source of readSources(job, paths, "list"))
    corrections.add(readProse(source.setup, source));
  const { ambiguous } = corrections;
  if (ambiguous.length > 0) {
    const count = counted(ambiguous.length, "word");
    job.warn(
      `the list lacks ${count} that the document breaks in two ways, such as ${quote(ambiguous[0]!)}`,
    );
  }
  return syntax.write(corrections.list(), corrections.mainLanguage);
}

function isUnbroken({ word, hyphenated }: ListedWord, shortest: number): boolean {
  return fold(hyphenated) === fold(word) && Array.from(word).length >= shortest;
}

/** A file of exceptions. An entry that would change a break, or forbid one, is a comment. */
function drawList(
  words: (ListedWord | Suspect)[],
  namesLanguages: boolean,
  screen: Screen,
): string[] {
  const entries = words.map(({ hyphenated, unfit }) =>
    unfit ? screen.paint(`% ${hyphenated}`, "yellow") : screen.paint(hyphenated),
  );
  const widest = entries.reduce((most, it) => Math.max(most, widthOf(it)), 0);
  const width = Math.min(widest, WIDEST_COLUMN);
  return words.map((word, at) => {
    const reasons = "reasons" in word && describeSuspicions(word.reasons);
    const notes = [String(word.count), namesLanguages && word.language, reasons, remarkOn(word)];
    return `${padEnd(entries[at]!, width)}  ${screen.paint(`% ${notes.filter(Boolean).join(", ")}`, "dim")}`;
  });
}

function remarkOn({ unfit, keptWhole }: ListedWord): string | undefined {
  if (unfit === "ambiguous") return "breaks otherwise elsewhere, and an exception holds everywhere";
  if (unfit === "unwritable") return "cannot be written as an exception";
  if (keptWhole === "softHyphen") return "the author's breaks";
  return keptWhole && `kept whole: ${WHY_KEPT_WHOLE[keptWhole]}`;
}
