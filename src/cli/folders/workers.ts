import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Action } from "../../engine/setup.js";
import type { Warning } from "../../errors.js";
import { hasPlugIn, type Options } from "../../options/options.js";
import { statOf } from "../files.js";
import type { ConvertFlags } from "../usage/flags.js";

export interface WorkerData {
  action: Action;
  flags: ConvertFlags;
}

export interface Conversion {
  chunks: Uint8Array[];
  warnings: Warning[];
}

/** A thread has to load and warm up the engine, which pays only with this much work for it. */
const BYTES_PER_THREAD = 75_000_000;
const MOST_THREADS = 8;
/** A larger file is not held in memory, but streamed by the main thread. */
const LARGEST_FILE = 2_000_000;
const FILES_AHEAD_PER_THREAD = 8;

/** Converts the files that come next on other threads, if there is enough work for that. */
export class Workers {
  private readonly threads: Thread[] = [];
  private readonly waiting: Iterator<string, undefined>;
  private readonly started = new Map<string, Promise<Conversion | undefined>>();

  constructor(paths: string[], options: Options, data: WorkerData) {
    const sizes = paths.map((path) => [path, statOf(path)?.size ?? Infinity] as const);
    const small = new Map(sizes.filter(([, size]) => size <= LARGEST_FILE));
    const bytes = [...small.values()].reduce((sum, size) => sum + size, 0);
    const count = Math.min(
      Math.floor(bytes / BYTES_PER_THREAD),
      availableParallelism(),
      MOST_THREADS,
    );
    // A plug-in may keep state, which each thread would have a copy of.
    if (count > 1 && !hasPlugIn(options))
      this.threads = Array.from({ length: count }, () => new Thread(data));
    this.waiting = small.keys();
    for (let n = 0; n < this.threads.length * FILES_AHEAD_PER_THREAD; n++) this.startNext();
  }

  /** To be called for each path in turn. Undefined means that the caller has to do the work. */
  async take(path: string): Promise<Conversion | undefined> {
    const conversion = this.started.get(path);
    if (this.started.delete(path)) this.startNext();
    return conversion;
  }

  async stop(): Promise<void> {
    await Promise.all(this.threads.map(({ worker }) => worker.terminate()));
  }

  private startNext(): void {
    const { value: path } = this.waiting.next();
    if (path === undefined) return;
    const idlest = this.threads.reduce((a, b) => (b.pending.length < a.pending.length ? b : a));
    this.started.set(path, idlest.convert(path));
  }
}

class Thread {
  readonly worker: Worker;
  readonly pending: ((conversion: Conversion | undefined) => void)[] = [];
  private hasFailed = false;

  constructor(workerData: WorkerData) {
    this.worker = new Worker(new URL("worker.js", import.meta.url), { workerData });
    this.worker.on("message", (conversion?: Conversion) => this.pending.shift()?.(conversion));
    this.worker.on("error", () => {
      this.hasFailed = true;
      for (const settle of this.pending.splice(0)) settle(undefined);
    });
  }

  convert(path: string): Promise<Conversion | undefined> {
    if (this.hasFailed) return Promise.resolve(undefined);
    this.worker.postMessage(path);
    return new Promise((settle) => this.pending.push(settle));
  }
}
