import { allSettings } from "../../options/options.js";
import { SOFT_HYPHEN, ZERO_WIDTH_SPACE } from "../../unicode.js";
import type { Content, Output } from "./conversion.js";
import type { Configuration } from "./properties.js";

/** Cuts a document's output into one payload for each of the messages that it came in. */
export interface OutputCutter {
  /** Whether every message is sure to get a payload. */
  readonly keepsCount: boolean;
  /** Whether text stays in its own message, so that none is displaced if a message is left out. */
  readonly keepsText: boolean;
  /**
   * Gives the payloads that are complete, for the oldest of the messages that wait. `input` is the
   * content of one more message, if one has come.
   */
  cut(output: Output, isLast: boolean, input?: Content): Output[];
}

export function createCutter(
  { action, from, options }: Configuration,
  delimiter: Buffer,
  isBytes: boolean,
): OutputCutter {
  const { to = "soft", mark } = options;
  const hyphenates = action === "hyphenate";
  const tiesSpaces = hyphenates && allSettings(options).some(({ rightChars }) => rightChars);
  const onlyInserts =
    hyphenates && to === "soft" && mark === undefined && from !== "annotated" && !tiesSpaces;

  if (action === "tokens") return asReady(delimiter.length > 0);
  if (delimiter.length === 0) return onlyInserts && !isBytes ? new ByLength() : asReady(false);
  const lastingDelimiter = onlyInserts ? /^[,;.:!?|]?\s*$/ : /^\s+$/;
  const keepsCount = !tiesSpaces && to !== "json" && lastingDelimiter.test(delimiter.toString());
  return new ByDelimiter(delimiter, isBytes, keepsCount);
}

/** Each message takes what is ready, so a word that was cut moves on to the next. */
function asReady(keepsText: boolean): OutputCutter {
  return { keepsCount: true, keepsText, cut: (output) => [output] };
}

/** Cuts the output at the delimiter and drops it, as the node upstream did. */
class ByDelimiter implements OutputCutter {
  readonly keepsText = true;
  /** Bytes are kept as Latin-1 text, a character for each. */
  private readonly delimiter: string;
  private rest = "";
  private waiting = 0;

  constructor(
    delimiter: Buffer,
    private readonly isBytes: boolean,
    readonly keepsCount: boolean,
  ) {
    this.delimiter = delimiter.toString(isBytes ? "latin1" : "utf8");
  }

  cut(output: Content, isLast: boolean, input?: Content): Content[] {
    if (input !== undefined) this.waiting++;
    const { delimiter, waiting } = this;
    const text = this.rest + (typeof output === "string" ? output : output.toString("latin1"));
    const payloads = text.split(delimiter);
    this.rest = isLast ? "" : payloads.pop()!;
    // The output may hold the delimiter more often than the input did.
    if (payloads.length > waiting) payloads.push(payloads.splice(waiting - 1).join(delimiter));
    this.waiting -= payloads.length;
    return this.isBytes ? payloads.map((payload) => Buffer.from(payload, "latin1")) : payloads;
  }
}

/** Gives each message its own text back, with the breaks that fall in it. */
class ByLength implements OutputCutter {
  readonly keepsCount = true;
  readonly keepsText = true;
  private rest = "";
  private available = 0;
  /** The visible length of each message that waits. */
  private readonly lengths: number[] = [];

  cut(output: string, isLast: boolean, input?: string): string[] {
    if (input !== undefined) this.lengths.push(visibleLength(input));
    this.rest += output;
    this.available += visibleLength(output);
    if (isLast) this.lengths.pop();
    const payloads: string[] = [];
    for (const length of this.lengths) {
      if (length > this.available && !isLast) break;
      payloads.push(this.take(length));
    }
    this.lengths.splice(0, payloads.length);
    return isLast ? [...payloads, this.rest] : payloads;
  }

  private take(length: number): string {
    const { rest } = this;
    let end = 0;
    for (let seen = 0; end < rest.length && (seen < length || !isVisible(rest[end]!)); end++) {
      if (isVisible(rest[end]!)) seen++;
    }
    this.rest = rest.slice(end);
    this.available -= length;
    return rest.slice(0, end);
  }
}

function isVisible(unit: string): boolean {
  return unit !== SOFT_HYPHEN && unit !== ZERO_WIDTH_SPACE;
}

function visibleLength(text: string): number {
  let length = 0;
  for (let index = 0; index < text.length; index++) if (isVisible(text[index]!)) length++;
  return length;
}
