// The report of `shyphen explain`, for people.

import { groupBy } from "../../arrays.js";
import { counted, figure } from "../../counts.js";
import { quote } from "../../errors.js";
import { FORMATS } from "../../format-registry.js";
import { CONTEXT_LENGTH, type Position } from "../../inspect/survey.js";
import { WHY_KEPT_WHOLE } from "../../inspect/wording.js";
import { describeLanguage } from "../../languages/tags.js";
import { describeKept, isGuess } from "../../prose/guesses.js";
import { Exception, keyOf } from "../../word/exception-table.js";
import { widthOf } from "../../wrap/columns.js";
import { wrapText } from "../usage/help.js";
import {
  type Entry,
  type ExplainedPlace,
  type Explanation,
  type Findings,
  NEVER_PROSE,
} from "./explanation.js";
import { padEnd, type Screen, table } from "./screen.js";

const FORMAT_REASONS = {
  from: "the from option (--from) names it",
  mediaType: "its media type says so",
  name: "the file's name says so",
  content: "its first bytes show it",
};
const ENCODING_REASONS = {
  signature: "it starts with a byte order mark",
  option: "the encoding option (--encoding) names it",
  declared: "the document declares it",
  guessed: "the document declares none, so it was guessed",
  default: "nothing names another",
};
const LABEL_WIDTH = 13;
/** How many languages, and how many unused entries of a list, are shown. `--json` has all. */
const MOST_LANGUAGES = 5;
const MOST_UNUSED = 20;

/** A label, and the lines beside it. */
type Fact = [label: string, lines: (string | false | undefined)[]];

export function* drawExplanation(
  explanation: Explanation,
  word: string | undefined,
  screen: Screen,
): Generator<string> {
  const { file, kept = [], lists = [], places } = explanation;
  yield screen.paint(file, "bold");
  for (const [label, texts] of [...factsOfFile(explanation), ...factsOfRun(explanation)]) {
    const lines = texts.flatMap((text) =>
      text ? wrapText(text, screen.width - LABEL_WIDTH - 2) : [],
    );
    for (const [at, line] of lines.entries())
      yield `  ${padEnd(screen.paint(at === 0 ? label : "", "cyan"), LABEL_WIDTH)}${screen.paint(line)}`;
  }
  if (word !== undefined && places) {
    yield* drawPlaces(places, word, screen);
    for (const list of lists)
      yield* drawUnused({ ...list, unused: list.unused.filter((it) => isFor(word, it)) }, screen);
    return;
  }
  const guesses = kept.filter((it) => it.isGuess);
  yield* drawKept("Left alone by a guess, which --unprotect NAME switches off", guesses, screen);
  yield* drawKept(
    "Left alone by a rule",
    kept.filter((it) => !it.isGuess),
    screen,
  );
  for (const list of lists) yield* drawUnused(list, screen);
}

/** What the file is taken for. */
function factsOfFile({ format, leftAlone, encoding, languages = [] }: Explanation): Fact[] {
  const why = leftAlone && `this is ${leftAlone.about}; ${leftAlone.advice}`;
  if (!format)
    return [["Refused", [why, leftAlone?.name && `--unprotect ${leftAlone.name} reads it anyway`]]];

  const isLastResort = format.name === "text" && format.reason === "content";
  const formatReason = isLastResort ? "nothing shows another" : FORMAT_REASONS[format.reason];
  const codec = encoding?.name === "x-user-defined" ? "unknown" : encoding?.name.toUpperCase();
  const unit = format.name === "epub" ? "page" : "record";
  const isOne = languages.length === 1 && languages[0]!.count === 1;
  const choices = languages.map(
    ({ about, count }) => about + (isOne ? "" : ` (${counted(count, unit)})`),
  );
  return [
    ["Format", [`${FORMATS[format.name].title}: ${formatReason}`]],
    ["In a folder", [why && `left alone: ${why}`]],
    ["Encoding", [encoding && `${codec!}: ${ENCODING_REASONS[encoding.reason]}`]],
    ["Language", atMost(choices, MOST_LANGUAGES)],
  ];
}

/** The settings, and what came of them. */
function factsOfRun({ config, options, lists = [], words, warnings }: Explanation): Fact[] {
  const setBy = (source: string): string[] =>
    options.flatMap((it) =>
      it.source === source ? `${it.name}: ${JSON.stringify(it.value)}` : [],
    );
  const describeList = ({ name, entries, unused }: Findings["lists"][number]): string =>
    `${name}: ${figure(entries - unused.length)} of ${figure(entries)} used`;
  return [
    ["Config", [config ?? "none", ...setBy("config")]],
    ["Flags", setBy("flag")],
    ["Metadata", setBy("document")],
    ["Word lists", lists.map(describeList)],
    ["Breaks", words ? describeBreaks(words) : []],
    ["Warnings", warnings.map(({ message }) => message)],
  ];
}

function describeBreaks(languages: Findings["words"]): string[] {
  if (languages.length === 0) return ["none: no word is left to hyphenate"];
  const lines = languages.map(
    ({ language, words, broken, breaks }) =>
      `${figure(breaks)} in ${figure(broken)} of ${counted(words, "word")} of ${describeLanguage(language)}`,
  );
  return atMost(lines, MOST_LANGUAGES);
}

function atMost(lines: string[], most: number): string[] {
  if (lines.length <= most + 1) return lines;
  return [...lines.slice(0, most), `and ${figure(lines.length - most)} more, which --json lists`];
}

function drawKept(heading: string, kept: Findings["kept"], screen: Screen): string[] {
  const width =
    screen.width -
    Math.max(0, ...kept.map((it) => `  ${figure(kept[0]!.count)}  ${it.name}  `.length));
  const rows = kept.flatMap(({ name, about, count, first }) => [
    ...wrapText(about, width).map((line, at) =>
      at === 0 ? [figure(count), screen.paint(name, "yellow"), line] : ["", "", line],
    ),
    ["", "", screen.paint(`${spellPosition(first)}  ${oneLine(first.text, 36)}`, "dim")],
  ]);
  return section(
    screen.paint(heading, "bold"),
    table(rows, (column) => column === 0),
  );
}

function drawUnused({ name, unused }: Findings["lists"][number], screen: Screen): string[] {
  const rows = unused.map(({ line, text, language }) => [
    screen.paint(String(line), "dim"),
    screen.paint(language === undefined ? text : `${text} [${language}]`),
  ]);
  const lines = atMost(
    table(rows, (column) => column === 0),
    MOST_UNUSED,
  );
  return section(screen.paint(`Entries of ${name} that this file does not use`, "bold"), lines);
}

/** Whether an entry would decide a word, were it in the right section and not overruled. */
function isFor(word: string, { text, language }: Entry): boolean {
  const { key, isStem } = new Exception(text, language);
  return isStem ? keyOf(word).startsWith(key) : keyOf(word.trim()) === key;
}

/** The places of a word, grouped by what happened there. */
function* drawPlaces(places: ExplainedPlace[], word: string, screen: Screen): Generator<string> {
  yield "";
  if (places.length === 0) {
    yield screen.paint(`${quote(word)} is not in this file as a whole word`, "bold");
    return;
  }
  yield screen.paint(`${quote(word)} stands in ${counted(places.length, "place")}`, "bold");
  for (const [outcome, group] of groupBy(places, (it) => outcomeAt(it, screen))) {
    const rows = group.map((it) => [screen.paint(spellPosition(it)), excerptOf(it, screen)]);
    const lines = table(rows).map((it) => `  ${it}`);
    yield* section(outcome.replace(/^/gm, "  "), lines);
  }
}

/** The word stands in the same column in each excerpt. */
function excerptOf({ before, text, after }: ExplainedPlace, screen: Screen): string {
  const [start, end] = [before, after].map((it) => screen.paint(oneLine(it), "dim"));
  const indent = " ".repeat(Math.max(0, CONTEXT_LENGTH - widthOf(start!)));
  return indent + start! + screen.paint(oneLine(text)) + end!;
}

function outcomeAt({ keptBy, element, words }: ExplainedPlace, screen: Screen): string {
  const leftAlone = screen.paint("left alone", "yellow");
  if (keptBy) {
    const overrule = isGuess(keptBy) ? `--unprotect ${keptBy}` : keptBy;
    return `${leftAlone}: ${describeKept(keptBy)} (${overrule})`;
  }
  if (element) return `${leftAlone}: ${NEVER_PROSE} (<${screen.paint(element)}>)`;
  if (words.length === 0)
    return `${leftAlone}: it is in markup, code or data, and not in the prose`;
  return words
    .map(({ hyphenated, language, keptWhole, entry }) => {
      const patterns = `the patterns of ${describeLanguage(language)}`;
      const why =
        (keptWhole && WHY_KEPT_WHOLE[keptWhole]) ??
        (entry && `your entry ${entry.text} (${entry.file}:${entry.line})`) ??
        (/[-{]/.test(hyphenated) ? patterns : `${patterns} find no break; see "shyphen trace"`);
      return `${screen.paint(hyphenated, "green", "bold")}: ${screen.paint(why)}`;
    })
    .join("\n");
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? ["", heading, ...lines.map((line) => `  ${line}`)] : [];
}

function spellPosition({ page, line, column }: Position): string {
  return [page, line, column].filter((it) => it !== undefined).join(":");
}

/** Terminals disagree on whether a soft hyphen shows, so it becomes a dot. */
function oneLine(text: string, longest = Infinity): string {
  const line = text.replace(/\s+/g, " ").replaceAll("\u00ad", "·");
  return widthOf(line) > longest
    ? `${Array.from(line)
        .slice(0, longest - 1)
        .join("")}…`
    : line;
}
