import { NO_BYTES } from "../bytes/codec.js";
import { awaitLanguage } from "../engine/guessing.js";
import { type Platform, Setup } from "../engine/setup.js";
import { SelectorUse } from "../engine/warnings.js";
import { Converters } from "../files/converters.js";
import type { FileFormat } from "../format-registry.js";
import { bundledLoaders } from "../options/bundled.js";
import { statOf } from "./files.js";
import { type LoadedOptions, withOptions } from "./load-options.js";
import type { CommonFlags } from "./usage/flags.js";
import { Warnings } from "./warnings.js";

/** The readers come from `Converters`, each when it is needed. */
export const PLATFORM: Platform = { ...bundledLoaders, formats: {} };

/** One run of the command: its options, ready for files of any format, and its warnings. */
export class Job extends Converters {
  /** The format that the user named, if any. */
  readonly from: FileFormat | undefined;
  readonly selectors: SelectorUse;

  private constructor(
    readonly loaded: LoadedOptions,
    readonly warnings: Warnings,
  ) {
    const onWarning = warnings.add.bind(warnings);
    const { options, from } = loaded;
    const selectors = new SelectorUse(options);
    const shell = { guess: awaitLanguage, sumsWarnings: true, onMatch: selectors.onMatch };
    super(new Setup({ ...options, from: "text", onWarning }, PLATFORM, undefined, shell));
    this.from = from;
    this.selectors = selectors;
  }

  static fromFlags(flags: CommonFlags): Promise<Job> {
    return withOptions(flags, async (loaded) => {
      const job = new Job(loaded, new Warnings(flags.quiet === true));
      await job.checkEarly();
      return job;
    });
  }

  /** Prints a warning about the run as a whole. */
  warn(message: string): void {
    this.warnings.say(message);
  }

  /** Root may replace even a read-only file, and gets a warning where others get an error. */
  warnIfReadOnly(path: string): void {
    const stats = statOf(path);
    if (!stats?.isFile() || (stats.mode & 0o222) !== 0) return;
    const message = "replaced, although it is read-only";
    this.warnings.addAbout(path, { code: "READ_ONLY", message });
  }

  /** To be called when all documents have been hyphenated. */
  warnOfUnusedSelectors(): void {
    for (const warning of this.selectors.warnings()) this.warnings.add(warning);
  }

  /** Wrong usage is to show before any input is waited for, or any file is written. */
  private async checkEarly(): Promise<void> {
    const { skip, only, rules } = this.setup.options;
    if (this.from) await this.setupFor(this.from === "epub" ? "xml" : this.from);
    if (skip ?? only ?? rules)
      (await import("../formats/markup/rules.js")).compileRules(this.setup.options);
    await this.encodingsFor(this.setup, { head: NO_BYTES });
  }
}
