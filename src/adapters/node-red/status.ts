import { ShyphenError } from "../../errors.js";
import type { RedNode, Status, Translate } from "./red.js";

/** Each update goes to every open editor, so there is at most one in so many milliseconds. */
const INTERVAL = 250;

/** The line under a node. */
export class StatusLine {
  private documents = 0;
  private hasFailed = false;
  private isClosed = false;
  private next: Status | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly node: RedNode,
    private readonly translate: Translate,
  ) {}

  countDocument(): void {
    this.documents++;
    this.hasFailed = false;
  }

  /** An error stays in view until a document succeeds. */
  showProgress(openSequences: number): void {
    if (this.hasFailed || openSequences + this.documents === 0) return;
    const [key, count] = openSequences > 0 ? ["open", openSequences] : ["done", this.documents];
    const text = this.translate(`hyphenate.status.${key}`, { count });
    this.next =
      openSequences > 0
        ? { fill: "blue", shape: "ring", text }
        : { fill: "green", shape: "dot", text };
    if (!this.timer) this.update();
  }

  showError(error: unknown): void {
    const code = error instanceof ShyphenError ? error.code : "FAILED";
    const text = this.translate(`hyphenate.status.${code}`, {
      defaultValue: this.translate("hyphenate.status.FAILED"),
    });
    this.next = { fill: "red", shape: "ring", text };
    if (!this.timer || !this.hasFailed) this.update();
    this.hasFailed = true;
  }

  clear(): void {
    this.documents = 0;
    this.hasFailed = false;
    this.next = undefined;
    this.update();
    this.node.status({});
  }

  /** Work that is still winding down must not show under the node that takes its place. */
  close(): void {
    this.clear();
    this.isClosed = true;
  }

  private update(): void {
    if (this.isClosed) return;
    clearTimeout(this.timer);
    this.timer = this.next && setTimeout(() => this.update(), INTERVAL).unref();
    if (this.next) this.node.status(this.next);
    this.next = undefined;
  }
}
