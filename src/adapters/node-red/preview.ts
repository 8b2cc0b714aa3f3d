import { describeLanguage } from "../../languages/tags.js";
import type { LanguageDecision } from "../../options/language-decision.js";
import { messageOf, ShyphenError, type Warning } from "../../errors.js";
import { type FormatName, FORMATS } from "../../format-registry.js";
import type { Options } from "../../options/options.js";
import { isGuess } from "../../prose/guesses.js";
import { decidePayload } from "./clues.js";
import { reword } from "./labels.js";
import { compile, type Configuration, readConfiguration } from "./properties.js";
import type { Properties, Translate } from "./red.js";

/** A mistake in a dialog. */
interface Problem {
  /** The property that is wrong, if one alone is. */
  readonly field?: string;
  readonly message: string;
}

interface Preview {
  /** Missing if there are problems. */
  readonly output?: string;
  /** Such as the language that was detected, and what was protected. */
  readonly warnings?: string[];
  readonly problems: Problem[];
}

/** A small phrase with a long `mark` must not make a large answer. */
const LONGEST_OUTPUT = 50_000;
const MOST_WARNINGS = 20;

/** What a node with these properties would make of a phrase, or else what is wrong with them. */
export async function preview(
  text: string,
  node: Properties,
  settings: Properties,
  translate: Translate,
): Promise<Preview> {
  const properties = { ...settings, ...node };
  try {
    return { ...(await convert(text, readConfiguration(properties), translate)), problems: [] };
  } catch (error) {
    const problems = findWrongFields(properties);
    return { problems: problems.length > 0 ? problems : [{ message: describe(error) }] };
  }
}

/** Takes each wrong field out, so that the next one shows too. */
function findWrongFields(properties: Properties): Problem[] {
  try {
    const { options, from } = readConfiguration(properties);
    compile(options, from);
    return [];
  } catch (error) {
    const field = error instanceof ShyphenError ? error.option?.[0] : undefined;
    if (typeof field !== "string" || properties[field] === undefined) return [];
    // Without their feature sets, `use` and `rules` would seem wrong too.
    const users = field === "features" && { use: undefined, rules: undefined };
    const rest = { ...properties, ...users, [field]: undefined };
    return [{ field, message: describe(error) }, ...findWrongFields(rest)];
  }
}

function describe(error: unknown): string {
  return error instanceof ShyphenError ? reword(error) : messageOf(error);
}

async function convert(
  text: string,
  configuration: Configuration,
  translate: Translate,
): Promise<Omit<Preview, "problems">> {
  const { action, from, options } = configuration;
  const to = action === "tokens" ? "annotated" : options.to;
  // A phrase is seldom a whole file, so in place of JSON, PO or a book it is judged by itself.
  const isOfFiles = from === "epub" || (from && FORMATS[from].isMostlyData);
  const clues = { from: isOfFiles ? undefined : from, unprotect: options.unprotect };
  const head = { content: text, isWhole: true, mayWait: false };
  const { format } = (await decidePayload(clues, head))!;
  const warnings = new Set<string>();
  const onWarning = (warning: Warning): void => {
    if (!/^(?:ASSUMED|UNDETECTED)_LANGUAGE$/.test(warning.code)) warnings.add(reword(warning));
  };
  const onKept = (name: string, start: number, end: number): void => {
    if (isGuess(name))
      warnings.add(translate("hyphenate.preview.kept", { name, text: text.slice(start, end) }));
  };
  let decision: LanguageDecision | undefined;
  const run = (more: Options): string =>
    compile({ ...options, ...more, onWarning }, from)
      .with({ from: format as FormatName, to }, { onKept, onLanguage: (it) => (decision = it) })
      .start(action === "strip" ? action : "hyphenate")
      .end(text);

  let output = run({});
  const isUndetected = decision?.reason === "undetected" && text.trim() !== "";
  // A phrase is often too short to detect, and the user still wants to see what the settings do.
  if (isUndetected) output = run({ lang: options.detectAmong?.[0] ?? "en-US" });
  const key = isUndetected ? "undetected" : decision?.reason === "detected" && "detected";
  const notes =
    key && decision?.language
      ? [translate(`hyphenate.preview.${key}`, { language: describeLanguage(decision.language) })]
      : [];
  return {
    output: output.slice(0, LONGEST_OUTPUT),
    warnings: [...notes, ...warnings].slice(0, MOST_WARNINGS),
  };
}
