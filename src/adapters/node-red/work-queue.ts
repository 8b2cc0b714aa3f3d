import { setImmediate } from "node:timers/promises";

/** How many characters or bytes are worked before other flows get a turn. */
export const SLICE_LENGTH = 1 << 15;
/** What it costs to start on a piece, however short, in the same unit. */
const OVERHEAD = 100;

/** Stops the work of a node that was closed. */
export class Closed extends Error {}

/** Runs a node's tasks one after another, so that messages keep their order. */
export class WorkQueue {
  private readonly controller = new AbortController();
  private last = Promise.resolve();
  private worked = 0;

  get closing(): AbortSignal {
    return this.controller.signal;
  }

  close(): void {
    this.controller.abort();
  }

  /** The task must handle its own errors. */
  add(task: () => Promise<void>): void {
    this.last = this.last.then(task);
  }

  /** To be awaited before work on so many characters or bytes. */
  async pace(length: number): Promise<void> {
    this.worked += length + OVERHEAD;
    if (this.worked > SLICE_LENGTH) {
      this.worked = 0;
      await setImmediate();
    }
    if (this.closing.aborted) throw new Closed();
  }
}
