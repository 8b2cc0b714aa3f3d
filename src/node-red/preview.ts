import { fullPlatform } from "../api/platform.js";
import { encodingsFor } from "../bytes/encodings.js";
import { Setup } from "../engine/setup.js";
import { messageOf } from "../errors.js";
import { formatOfContent } from "../readers/detect.js";
import { OPTION_NAMES, readConfiguration } from "./properties.js";
import type { Properties } from "./red.js";
import { reword } from "./wording.js";

/** A mistake in a dialog. */
export interface Problem {
  /** The property that is wrong, if one alone is. */
  readonly field?: string;
  readonly message: string;
}

export interface Preview {
  /** Missing if there are problems. */
  readonly output?: string;
  readonly problems: Problem[];
}

/** A small phrase with a long `mark` must not make a large answer. */
const LONGEST_OUTPUT = 50_000;

/** What a node with these properties would make of a phrase, or else what is wrong with them. */
export function preview(text: string, node: Properties, settings: Properties): Preview {
  try {
    const { action, options } = readConfiguration(node, settings);
    const to = action === "tokens" ? "annotated" : options.to;
    const setup = prepare({ from: formatOfContent(text, true), ...options, to });
    const output = setup.start(action === "strip" ? action : "hyphenate").end(text);
    return { output: output.slice(0, LONGEST_OUTPUT), problems: [] };
  } catch (error) {
    const problems = findWrongFields({ ...settings, ...node });
    return { problems: problems.length > 0 ? problems : [{ message: reword(messageOf(error)) }] };
  }
}

/** Also checks the selectors and encodings, which a plain phrase would never get to. */
function prepare(options: unknown): Setup {
  const setup = new Setup(options, fullPlatform);
  encodingsFor(setup.with({ from: "html", to: "soft" }));
  return setup;
}

/** Tries each field with just those that it depends on. */
function findWrongFields(properties: Properties): Problem[] {
  const problems: Problem[] = [];
  const { action, features, from, langType } = properties;
  const companions: Record<string, Properties> = {
    use: { features },
    rules: { features },
    to: { from, action },
    lang: { langType, action },
  };
  for (const field of OPTION_NAMES.filter((name) => name in properties)) {
    try {
      prepare(readConfiguration({ ...companions[field], [field]: properties[field] }).options);
    } catch (error) {
      const message = reword(messageOf(error));
      if (!problems.some((known) => known.message === message)) problems.push({ field, message });
    }
  }
  return problems;
}
