import { setupForAnyFormat } from "../../api/any-format.js";
import { messageOf } from "../../errors.js";
import { formatOfContent } from "../../formats/detect.js";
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
    const setup = setupForAnyFormat({ from: formatOfContent(text, true), ...options, to });
    const output = setup.start(action === "strip" ? action : "hyphenate").end(text);
    return { output: output.slice(0, LONGEST_OUTPUT), problems: [] };
  } catch (error) {
    const problems = findWrongFields({ ...settings, ...node });
    return { problems: problems.length > 0 ? problems : [{ message: reword(messageOf(error)) }] };
  }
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
      const alone = { ...companions[field], [field]: properties[field] };
      setupForAnyFormat(readConfiguration(alone).options);
    } catch (error) {
      const message = reword(messageOf(error));
      if (!problems.some((known) => known.message === message)) problems.push({ field, message });
    }
  }
  return problems;
}
