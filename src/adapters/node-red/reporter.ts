import { type ErrorCode, ShyphenError } from "../../errors.js";
import type { Notice } from "../../options/labels.js";
import { reword } from "./labels.js";
import type { Delivery, Message, RedNode, Status, Translate } from "./red.js";

/** A node gives each warning once, and no more than so many. */
const MOST_WARNINGS = 100;
/** A status goes to every open editor, so there is at most one in so many milliseconds. */
const STATUS_INTERVAL = 250;

/** The node was stopped, as by a deploy, before a message was finished. */
export class Stopped extends Error {
  readonly code = "STOPPED";
}

/** Reports what a node does: in its status, in the log, and through Catch nodes. */
export class Reporter {
  private readonly status: StatusLine;
  private readonly warnings = new Set<string>();
  private documents = 0;
  private leftAlone = 0;
  private wasLastLeftAlone = false;
  /** An error or a missing property stays in view until a document succeeds. */
  private showsProblem = false;
  private stoppedMessages = 0;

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
    if (error instanceof Stopped) this.stoppedMessages++;
    else this.showError(error);
    done(asSentence(error));
  }

  /** For an error that no held message could go with. */
  report(error: unknown, msg?: Message): void {
    this.showError(error);
    this.node.error(asSentence(error), msg);
  }

  warn(warning: Notice): void {
    const { message } = warning;
    if (this.warnings.has(message) || this.warnings.size >= MOST_WARNINGS) return;
    this.warnings.add(message);
    this.node.warn(reword(warning));
  }

  countDocument(isLeftAlone: boolean): void {
    this.documents++;
    if ((this.wasLastLeftAlone = isLeftAlone)) this.leftAlone++;
    this.showsProblem = false;
  }

  showProgress(openSequences: number): void {
    if (this.showsProblem || openSequences + this.documents === 0) return;
    const { documents, leftAlone } = this;
    const fill = this.wasLastLeftAlone ? "yellow" : "green";
    if (openSequences > 0) this.status.show(["blue", "open", { count: openSequences }]);
    else if (leftAlone === 0) this.status.show(["green", "done", { count: documents }]);
    else this.status.show([fill, "left-alone", { documents, leftAlone }]);
  }

  showMissing(property: string): void {
    this.showProblem(["yellow", "missing", { property }]);
  }

  reset(): void {
    this.documents = this.leftAlone = 0;
    this.showsProblem = false;
    this.status.clear();
  }

  /** A deploy may have stopped the Catch nodes too, so lost messages also get a line in the log. */
  close(): void {
    const count = this.stoppedMessages;
    if (count > 0) this.node.warn(this.translate("hyphenate.warning.stopped", { count }));
    this.status.clear();
  }

  private showError(error: unknown): void {
    const code = error instanceof ShyphenError ? error.code : "FAILED";
    const defaultValue = this.translate("hyphenate.status.FAILED");
    this.showProblem(["red", code, { defaultValue }]);
  }

  private showProblem(state: State): void {
    this.status.show(state, state[0] === "red" && !this.showsProblem);
    this.showsProblem = true;
  }
}

/**
 * The debug pane shows an Error as an object with a stack, and a Catch node finds no `code` on a
 * plain string. A String object serves both. Any other error is a bug, and keeps its stack.
 */
function asSentence(error: unknown): unknown {
  if (!(error instanceof ShyphenError || error instanceof Stopped)) return error;
  return Object.assign(new String(reword(error)), { code: error.code });
}

/** A colour, and a text of the catalogue. Looking that up takes longer than a headline does. */
type State = [fill: Status["fill"], key: string, values: Parameters<Translate>[1]];

/** The line under a node. */
class StatusLine {
  private next: State | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly node: RedNode,
    private readonly translate: Translate,
  ) {}

  show(state: State, isUrgent = false): void {
    this.next = state;
    if (!this.timer || isUrgent) this.update();
  }

  clear(): void {
    this.next = undefined;
    this.update();
    this.node.status({});
  }

  private update(): void {
    clearTimeout(this.timer);
    this.timer = this.next && setTimeout(() => this.update(), STATUS_INTERVAL).unref();
    if (!this.next) return;
    const [fill, key, values] = this.next;
    const text = this.translate(`hyphenate.status.${key}`, values);
    this.node.status({ fill, shape: fill === "green" ? "dot" : "ring", text });
    this.next = undefined;
  }
}
