import { SOFT_HYPHEN, ZERO_WIDTH_SPACE } from "../../unicode.js";
import type { Output } from "./conversion.js";
import type { Content, Job } from "./job.js";

/** Shares a document's output out among the messages that it came in. */
export interface Dealer {
  /** Whether every message is sure to get a share. */
  readonly keepsCount: boolean;
  /**
   * Takes one more message's input and the output that it led to. Gives the shares that are
   * complete, for the oldest of the messages that wait. After the last, nothing is left.
   */
  deal(input: Content, output: Output, isLast: boolean): Output[];
}

export function dealerFor(job: Job, delimiter: Buffer, isBytes: boolean): Dealer {
  if (job.action === "tokens") return AS_READY;
  if (delimiter.length > 0) return new ByDelimiter(delimiter, isBytes, survives(delimiter, job));
  return job.onlyInserts && !isBytes ? new ByLength() : AS_READY;
}

/** Each message takes what is ready, so a word that was cut moves on to the next. */
export const AS_READY: Dealer = { keepsCount: true, deal: (_input, output) => [output] };

function survives(delimiter: Buffer, job: Job): boolean {
  if (job.tiesSpaces || job.options.to === "json") return false;
  return (job.onlyInserts ? /^[,;.:!?|]?\s*$/ : /^\s+$/).test(delimiter.toString());
}

/** Cuts the output at the delimiter and drops it, as the node upstream did. */
class ByDelimiter implements Dealer {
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

  deal(_input: Content, output: Content, isLast: boolean): Content[] {
    const { delimiter } = this;
    const text = this.rest + (typeof output === "string" ? output : output.toString("latin1"));
    const shares = text.split(delimiter);
    this.rest = isLast ? "" : shares.pop()!;
    this.waiting++;
    // The output may hold the delimiter more often than the input did.
    if (shares.length > this.waiting) shares.push(shares.splice(this.waiting - 1).join(delimiter));
    this.waiting -= shares.length;
    return this.isBytes ? shares.map((share) => Buffer.from(share, "latin1")) : shares;
  }
}

/** Gives each message its own text back, with the breaks that fall in it. */
class ByLength implements Dealer {
  readonly keepsCount = true;
  private rest = "";
  private available = 0;
  /** The visible length of each message that waits. */
  private readonly lengths: number[] = [];

  deal(input: string, output: string, isLast: boolean): string[] {
    this.rest += output;
    this.available += visibleLength(output);
    if (!isLast) this.lengths.push(visibleLength(input));
    const shares: string[] = [];
    for (const length of this.lengths) {
      if (length > this.available && !isLast) break;
      shares.push(this.take(length));
    }
    this.lengths.splice(0, shares.length);
    return isLast ? [...shares, this.rest] : shares;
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
