import { runCacheBinary } from "#kernel-binary";
import type { Instance, Variable } from "./instance.js";
import { CacheRoom } from "./terms.js";
import { webAssembly } from "./web-assembly.js";

/** Each is described in `assembly/run-cache/index.ts`. */
interface Exports extends Instance {
  readonly text: Variable;
  readonly news: Variable;
  readonly target: Variable;
  lookUp(size: number): number;
  learn(size: number): number;
  forgetNews(): void;
  write(): number;
}

/** Converts runs that each have a space after them, or refuses to. */
type ConvertRuns = (runs: Uint8Array) => Uint8Array | undefined;

const instantiate = webAssembly(runCacheBinary) as (imports: object) => Exports | undefined;

/** Converts text run by run, and has each distinct run converted only once. */
export class RunCache {
  private readonly memory: Uint8Array;

  private constructor(private readonly exports: Exports) {
    this.memory = new Uint8Array(exports.memory.buffer);
  }

  /** Undefined where WebAssembly does not run. */
  static create(): RunCache | undefined {
    const exports = instantiate({});
    return exports && new RunCache(exports);
  }

  /**
   * `text` is whole runs, each with its space, of `CacheRoom.Text` bytes at most. The output is good
   * until the next call.
   */
  convert(text: Uint8Array, convertNew: ConvertRuns): Uint8Array | undefined {
    const { exports, memory } = this;
    memory.set(text, exports.text.value);
    const newsSize = exports.lookUp(text.length);
    if (newsSize > 0 && !this.learn(newsSize, convertNew)) {
      exports.forgetNews();
      return undefined;
    }
    const target = exports.target.value;
    return memory.subarray(target, target + exports.write());
  }

  private learn(size: number, convertNew: ConvertRuns): boolean {
    const news = this.exports.news.value;
    const output = convertNew(this.memory.subarray(news, news + size));
    if (!output || output.length > CacheRoom.Output) return false;
    this.memory.set(output, news);
    return this.exports.learn(output.length) !== 0;
  }
}
