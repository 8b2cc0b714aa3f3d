// `shyphen explain`: takes the steps of the main command, and keeps the reason of each.

import { DocumentDecoder } from "../../bytes/transcoder.js";
import { withPlace } from "../../errors.js";
import { decide } from "../../files/decide.js";
import type { Clues } from "../../files/identify.js";
import type { Kind } from "../../formats/not-prose.js";
import { Survey } from "../../inspect/survey.js";
import type { Warn } from "../../options/scopes.js";
import { blameDocument, cluesAbout, type Document, openIfProse, readBook } from "../document.js";
import { wrongUsage } from "../exit.js";
import { displayName, STANDARD, statOf } from "../files.js";
import type { Job } from "../job.js";
import { drawExplanation } from "./explain-text.js";
import { type Explanation, findingsOf } from "./explanation.js";
import { type InspectFlags, Screen } from "./screen.js";
import { decode, refuseToOverwrite, startJob } from "./sources.js";

export interface ExplainFlags extends InspectFlags {
  word?: string;
}

/** `to` is set by this command, and the word lists have rows of their own. */
const UNLISTED_OPTIONS = ["$schema", "to", "exceptions"];

export async function explain(path: string, flags: ExplainFlags): Promise<void> {
  const { word } = flags;
  if (statOf(path)?.isDirectory())
    throw wrongUsage(
      `${path} is a folder; name a file in it, or list its files with "shyphen ${path} --check"`,
    );
  if (word !== undefined && !/\p{L}/u.test(word)) throw wrongUsage("--word needs a word");
  refuseToOverwrite([path], flags);
  const job = await startJob(flags);
  const explanation = await explainFile(job, path, flags);
  const screen = new Screen(flags);
  await (flags.json
    ? screen.printJson(explanation)
    : screen.print(drawExplanation(explanation, word, screen)));
}

async function explainFile(job: Job, path: string, flags: ExplainFlags): Promise<Explanation> {
  const clues = cluesAbout(job, path);
  const { document, kind, reason } = await openIfProse(path, clues);
  const explanation: Explanation = {
    file: displayName(path),
    format: document && { name: document.format, reason },
    leftAlone: document ? await whyNotInWalk(document, clues) : whyLeftAlone("always", kind!),
    config: job.loaded.configPath,
    options: optionsOf(job, flags),
    warnings: [],
  };
  if (!document) return explanation;

  const onWarning: Warn = ({ code, message }) => {
    // The reason of the language has a row of its own.
    if (code !== "DETECTED_LANGUAGE") explanation.warnings.push({ code, message });
  };
  const survey = new Survey(flags.word?.trim());
  try {
    explanation.encoding = await read(job, document, survey, onWarning);
  } catch (error) {
    throw blameDocument(error, document);
  }
  for (const [name, value] of Object.entries(survey.ownOptions))
    explanation.options.push({ name, value, source: "document" });
  job.selectors.warnings().forEach(onWarning);
  return { ...explanation, ...findingsOf(survey, job.loaded.lists) };
}

async function whyNotInWalk(
  { path, head }: Document,
  clues: Clues,
): Promise<Explanation["leftAlone"]> {
  if (path === STANDARD) return undefined;
  const decision = await decide({ ...clues, origin: "walk" }, { content: head, isWhole: true });
  return decision?.kind && whyLeftAlone("walk", decision.kind);
}

function whyLeftAlone(
  when: "always" | "walk",
  { name, title, advice }: Kind,
): Explanation["leftAlone"] {
  return { when, name, about: title, advice };
}

function optionsOf({ loaded, from }: Job, flags: ExplainFlags): Explanation["options"] {
  const { dictionaries = [], patterns = [], ...others } = loaded.options;
  const shown = {
    ...others,
    from,
    dictionaries: dictionaries.map(({ tag }) => tag),
    patterns: Array.isArray(patterns) && patterns.length > 3 ? [`(${patterns.length})`] : patterns,
    method: typeof others.method === "function" ? (flags.method ?? "a plug-in") : others.method,
  };
  const isSet = (value: unknown): boolean =>
    Array.isArray(value) ? value.length > 0 : value !== undefined;
  return Object.entries(shown)
    .filter(([name, value]) => isSet(value) && !UNLISTED_OPTIONS.includes(name))
    .map(([name, value]) => {
      const isFlag = (name === "dictionaries" ? "dictionary" : name) in flags;
      return { name, value, source: isFlag ? "flag" : "config" };
    });
}

/** Shows the survey the document, or each page of a book. A book has no one encoding. */
async function read(
  job: Job,
  document: Document,
  survey: Survey,
  onWarning: Warn,
): Promise<Explanation["encoding"]> {
  const { format } = document;
  if (format === "epub") {
    const { openBook } = await import("../../files/epub/book.js");
    const { choosePages, readPage } = await import("../../files/epub/convert.js");
    const book = await openBook(await readBook(document));
    for (const [entry, setup] of await choosePages(
      job.setup.with({ onWarning }),
      "hyphenate",
      book,
    )) {
      try {
        survey.read(setup, await readPage(setup, entry), entry.name);
      } catch (error) {
        throw withPlace(error, entry.name);
      }
    }
    return undefined;
  }
  const setup = await job.setupForFile({ ...document, format, onWarning });
  const encodings = await job.encodingsFor(setup, document);
  const decoder = new DocumentDecoder(encodings);
  survey.read(setup, await decode(document, decoder));
  return { name: decoder.codec!.name, reason: encodings.reason };
}
