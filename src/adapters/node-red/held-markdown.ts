import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { type ErrorCode, ShyphenError, type Warning } from "../../errors.js";
import { checkLimit } from "../../limits.js";
import type { Options } from "../../options/options.js";
import type { Hints } from "./hints.js";
import type { Content, Job, Result } from "./job.js";
import type { NodeAction } from "./properties.js";
import { Closed, SLICE_LENGTH } from "./work-queue.js";

/** A whole document, for the worker thread. */
export interface Order {
  readonly action: NodeAction;
  readonly options: Options;
  readonly hints: Hints;
  readonly content: string | Uint8Array;
}

export type Answer =
  | { readonly result: Result; readonly warnings: Warning[] }
  | { readonly code: ErrorCode; readonly message: string };

/** The most that one UTF-16 unit takes, in any encoding. */
const BYTES_PER_CHARACTER = 4;

/** Markdown is parsed in one go at its end, so a long document goes to a thread of its own. */
export class HeldMarkdown {
  private readonly chunks: Content[] = [];
  private length = 0;

  constructor(
    private readonly job: Job,
    private readonly hints: Hints,
    private readonly isBytes: boolean,
    private readonly closing: AbortSignal,
  ) {}

  write(chunk: Content): undefined {
    this.chunks.push(chunk);
    this.length += chunk.length;
    checkLimit("markdownSize", this.length / (this.isBytes ? BYTES_PER_CHARACTER : 1));
  }

  async end(chunk: Content): Promise<Result> {
    const { job, hints, isBytes, chunks } = this;
    this.write(chunk);
    const content = isBytes ? Buffer.concat(chunks as Buffer[]) : (chunks as string[]).join("");
    if (content.length <= SLICE_LENGTH) return job.start(hints, isBytes).end(content);

    const { onWarning, ...options } = job.options;
    const answer = await this.askWorker({ action: job.action, options, hints, content });
    if ("code" in answer) throw new ShyphenError(answer.code, answer.message);
    for (const warning of answer.warnings) onWarning?.(warning);
    return answer.result;
  }

  private async askWorker(workerData: Order): Promise<Answer> {
    const worker = new Worker(new URL("markdown-worker.js", import.meta.url), { workerData });
    try {
      const [answer] = (await once(worker, "message", { signal: this.closing })) as [Answer];
      return answer;
    } catch (error) {
      throw this.closing.aborted ? new Closed() : error;
    } finally {
      void worker.terminate();
    }
  }
}
