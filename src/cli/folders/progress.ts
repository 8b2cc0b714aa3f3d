import { counted, figure } from "../../counts.js";
import type { Chunks } from "../output.js";
import { clearStatus, say, showStatus } from "../terminal.js";

export type Outcome = "changed" | "unchanged" | "skipped" | "failed";

/** In milliseconds. Work that takes less shows no progress. */
const INTERVAL = 250;

/** Counts the files. On a terminal it shows how far the work is, and at last the totals. */
export class Progress {
  private readonly counts = { changed: 0, unchanged: 0, skipped: 0, failed: 0 };
  private done = 0;
  private bytes = 0;
  private readonly start = performance.now();
  private readonly timer: NodeJS.Timeout | undefined;

  constructor(total: number, isQuiet: boolean) {
    if (isQuiet || !process.stderr.isTTY) return;
    this.timer = setInterval(() => {
      if (process.env.TERM === "dumb") return;
      showStatus(
        `shyphen: ${figure(this.done)} of ${counted(total, "file")}, ${(this.bytes / 1e6).toFixed(1)} MB`,
      );
    }, INTERVAL).unref();
  }

  count(outcome: Outcome): void {
    this.counts[outcome]++;
    this.done++;
  }

  async *measure(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.bytes += chunk.length;
      yield chunk;
    }
  }

  /** `words` name the outcomes that read differently for this kind of work. */
  finish(words: Partial<Record<Outcome, string>>): void {
    if (!this.timer) return;
    clearInterval(this.timer);
    clearStatus();
    const parts = (Object.entries(this.counts) as [Outcome, number][])
      .filter(([outcome, count]) => count > 0 || outcome === "changed")
      .map(([outcome, count]) => `${figure(count)} ${words[outcome] ?? outcome}`);
    const seconds = ((performance.now() - this.start) / 1000).toFixed(1);
    say(`${counted(this.done, "file")} in ${seconds} s: ${parts.join(", ")}`);
  }
}
