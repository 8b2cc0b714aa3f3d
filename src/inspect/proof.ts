// What the proof page shows of some documents: their chapters, their words and the suspects.

import type { LoadedList } from "../config/word-lists.js";
import { checkLimit, PROOF_TEXT, PROOF_WORDS } from "../limits.js";
import { isPlainList } from "../options/lists/lines.js";
import type { Options } from "../options/options.js";
import { type MarkedParagraph, type MarkedWord, WordTable } from "./marked-text.js";
import { toParagraphs } from "./paragraphs.js";
import { type ProseToken, readProse, type Source, type SourceWithSetup } from "./prose.js";
import { findSuspects } from "./suspects.js";
import { describeSuspicions } from "./wording.js";
import { WordList } from "./words.js";

export interface Proof {
  /** The names of the files, as the command got them. */
  files: string[];
  chapters: Chapter[];
  words: MarkedWord[];
  suspects: { word: string; language: string; count: number; reason: string }[];
  list: ProofList;
}

/** The word list that corrections go into: the user's last one, or else a new one. */
export interface ProofList {
  path: string;
  /** Empty for a new list. */
  text: string;
  /** Whether the config file names it, so that the command needs no flag for it. */
  isInConfig: boolean;
}

export interface Chapter {
  title: string;
  paragraphs: MarkedParagraph[];
  /** The indexes of the paragraphs that are headings. */
  headings: number[];
}

/** In characters. A longer chapter is split, so that the page stays quick. */
const LONGEST_CHAPTER = 30_000;
/** In characters. A heading after less text, as in a table of contents, starts no new chapter. */
const SHORTEST_CHAPTER = 200;
const LONGEST_TITLE = 70;
const HEADING_ELEMENTS = "h1, h2, h3, title, head";
const FORMATS_WITH_ELEMENTS = ["html", "xml", "markdown"];
/** A heading in plain text: "Chapter 3", "Erstes Kapitel", "XIV." or "12". */
const PLAIN_HEADING =
  /^(?:(?:\S+ )?(?:chapter|chapitre|kapitel|cap[ií]tulo|capitolo|hoofdstuk|rozdział|глава)(?![\p{L},])|(?:\d+|[IVXLC]+)\.?$)/iu;

export function makeProof(
  sources: readonly SourceWithSetup[],
  options: Options,
  files: string[],
  lists: readonly LoadedList[],
): Proof {
  const table = new WordTable();
  const list = new WordList();
  // Plain text is all prose, so too much of it can be refused at once.
  for (const { format, text } of sources)
    if (format.name === "text") checkLimit(PROOF_TEXT, text.length);
  let length = 0;
  // The tokens of a book would take a hundred times the memory of its text, so none is kept.
  function* listed(source: SourceWithSetup): Generator<ProseToken> {
    for (const token of readProse(source.setup, source)) {
      checkLimit(PROOF_TEXT, (length += token.text.length));
      checkLimit(PROOF_WORDS, table.words.length);
      list.add([token]);
      yield token;
    }
  }
  const chapters = sources.flatMap((source) =>
    splitIntoChapters(table.paragraphsOf(listed(source)), table.words, findHeadings(source)),
  );
  const suspects = findSuspects(list.list(), options).map(({ word, language, count, reasons }) => ({
    word,
    language,
    count,
    reason: describeSuspicions(reasons),
  }));
  return { files, chapters, words: table.words, suspects, list: chooseList(lists) };
}

function chooseList(lists: readonly LoadedList[]): ProofList {
  const files = lists.filter((it) => it.text !== undefined && it.settings.length === 0);
  const { name, text, isInConfig } = files.at(-1) ?? {};
  // The list of TeX or LibreOffice would be of no use to them with our sections in it.
  if (name && isPlainList(text!)) return { path: name, text: text!, isInConfig: isInConfig! };
  const isTaken = lists.some((it) => it.name.endsWith("exceptions.txt"));
  return { path: isTaken ? "corrections.txt" : "exceptions.txt", text: "", isInConfig: false };
}

/** The indexes of the paragraphs that markup makes headings: they alone have words under `only`. */
function findHeadings({ setup, format, text }: SourceWithSetup): Set<number> {
  if (!FORMATS_WITH_ELEMENTS.includes(format.name)) return new Set();
  const onlyHeadings: Source["format"] = {
    ...format,
    prepare: (options) => format.prepare({ ...options, only: HEADING_ELEMENTS }),
  };
  const tokens = readProse(setup.with({ onWarning: undefined }, { guess: undefined }), {
    text,
    format: onlyHeadings,
  });
  function* pieces(): Generator<string | number> {
    for (const token of tokens) yield token.type === "word" ? 0 : token.text;
  }
  const paragraphs = toParagraphs(pieces());
  return new Set(
    paragraphs.flatMap((pieces, at) => (pieces.some((it) => typeof it !== "string") ? at : [])),
  );
}

function splitIntoChapters(
  paragraphs: MarkedParagraph[],
  words: MarkedWord[],
  headings: Set<number>,
): Chapter[] {
  const chapters: Chapter[] = [];
  let chapter: Chapter | undefined;
  let title = "";
  let part = 1;
  let length = 0;
  let bodyLength = 0;
  for (const [at, whole] of paragraphs.entries()) {
    for (const paragraph of splitLongParagraph(whole)) {
      const text = paragraph
        .map((it) => (typeof it === "string" ? it : words[it]!.text))
        .join("")
        .trim();
      const isHeading =
        headings.size > 0
          ? headings.has(at)
          : text.length <= LONGEST_TITLE && PLAIN_HEADING.test(text);
      const isNew = !chapter || (isHeading && bodyLength >= SHORTEST_CHAPTER);
      if (isNew) [title, part] = [shorten(text), 1];
      if (!chapter || isNew || length > LONGEST_CHAPTER) {
        chapter = { title: isNew ? title : `${title} (${++part})`, paragraphs: [], headings: [] };
        chapters.push(chapter);
        length = bodyLength = 0;
      } else if (isHeading && bodyLength === 0) {
        // Of the book's title, a part's and a chapter's in a row, the last says the most.
        chapter.title = title = shorten(text);
      }
      if (isHeading) chapter.headings.push(chapter.paragraphs.length);
      else bodyLength += text.length;
      chapter.paragraphs.push(paragraph);
      length += text.length;
    }
  }
  return chapters;
}

/** A text with no blank lines is one paragraph, however long it is. */
function* splitLongParagraph(paragraph: MarkedParagraph): Generator<MarkedParagraph> {
  const most = LONGEST_CHAPTER / 5;
  for (let start = 0; start < paragraph.length; start += most)
    yield paragraph.slice(start, start + most);
}

function shorten(text: string): string {
  const characters = Array.from(
    text
      .slice(0, 4 * LONGEST_TITLE)
      .replaceAll("□", "")
      .trim(),
  );
  const rest = characters.splice(LONGEST_TITLE);
  return characters.join("") + (rest.length > 0 ? "…" : "");
}
