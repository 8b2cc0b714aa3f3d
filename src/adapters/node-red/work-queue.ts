import { setImmediate } from "node:timers/promises";

/** How many characters or bytes are converted before other flows get a turn. */
export const SLICE_LENGTH = 1 << 15;
/** What it costs to start on a slice, however short, in the same unit. */
const OVERHEAD = 100;

/** Runs a node's tasks one after another, so that messages keep their order. */
export class WorkQueue {
  private last = Promise.resolve();
  private worked = 0;
  private stopReason: Error | undefined;

  get isStopped(): boolean {
    return this.stopReason !== undefined;
  }

  /** The task must handle its own errors. The promise settles when it has run. */
  add(task: () => Promise<void> | void): Promise<void> {
    return (this.last = this.last.then(task));
  }

  /** From now on, `pace` throws `reason`, which ends each task early. */
  stop(reason: Error): void {
    this.stopReason = reason;
  }

  /** To be awaited before work on so many characters or bytes. */
  async pace(length: number): Promise<void> {
    this.worked += length + OVERHEAD;
    if (this.worked > SLICE_LENGTH) {
      this.worked = 0;
      await setImmediate();
    }
    if (this.stopReason) throw this.stopReason;
  }
}
