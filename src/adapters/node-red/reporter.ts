import { type ErrorCode, ShyphenError } from "../../errors.js";
import type { Delivery, Message, RedNode, Translate } from "./red.js";
import { StatusLine } from "./status.js";
import { reword, rewordError } from "./wording.js";
import { Closed } from "./work-queue.js";

/** A node gives each warning once, and no more than so many. */
const MOST_WARNINGS = 100;

/** Tells the user how a node fares: in its status, in the log, and through Catch nodes. */
export class Reporter {
  readonly status: StatusLine;
  private readonly warnings = new Set<string>();

  constructor(
    private readonly node: RedNode,
    readonly translate: Translate,
  ) {
    this.status = new StatusLine(node, translate);
  }

  /** Makes an error with a text from the locale catalogue. */
  error(code: ErrorCode, ...text: Parameters<Translate>): ShyphenError {
    return new ShyphenError(code, this.translate(...text));
  }

  /** Hands a message, as it came, to the Catch nodes. */
  refuse({ done }: Pick<Delivery, "done">, error: unknown): void {
    this.status.showError(error);
    done(error instanceof Closed ? undefined : rewordError(error));
  }

  /** For an error that no held message could go with. */
  report(error: unknown, msg?: Message): void {
    this.status.showError(error);
    this.node.error(rewordError(error), msg);
  }

  warn(message: string): void {
    if (this.warnings.has(message) || this.warnings.size >= MOST_WARNINGS) return;
    this.warnings.add(message);
    this.node.warn(reword(message));
  }
}
