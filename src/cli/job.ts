import { NO_BYTES } from "../bytes/codec.js";
import { evidentEncoding } from "../bytes/signature.js";
import { type Encodings, ONLY_UTF_8 } from "../bytes/transcoder.js";
import { onceEach, type Platform, Setup } from "../engine/setup.js";
import type { ReadableFormat } from "../formats/reader.js";
import text from "../formats/text.js";
import type { FormatName } from "../format-registry.js";
import type { Warn } from "../options/scopes.js";
import type { Document } from "./document.js";
import { loadLanguage } from "./language-file.js";
import { type LoadedOptions, withOptions } from "./load-options.js";
import { say } from "./terminal.js";
import type { CommonFlags } from "./usage/flags.js";

/** Parsers take longer to load than a page takes to hyphenate, so each waits until it is needed. */
const FORMATS: Record<FormatName, () => Promise<{ default: ReadableFormat }>> = {
  text: () => Promise.resolve({ default: text }),
  annotated: () => import("../formats/annotated.js"),
  html: () => import("../formats/html/index.js"),
  xml: () => import("../formats/xml/index.js"),
  markdown: () => import("../formats/markdown/index.js"),
};

const PLATFORM: Platform = { loadLanguage, formats: {} };

export type InputFormat = FormatName | "epub";

/** The options of one run of the command, ready for documents of any format. */
export class Job {
  /** For plain text; the others are derived from it. */
  readonly setup: Setup;
  /** The format that the user named, if any. */
  readonly from: InputFormat | undefined;
  /** Among many files, the one that a warning is first about. */
  place: string | undefined;
  private readonly setups = new Map<FormatName, Setup>();

  private constructor(
    { options, isEpub }: LoadedOptions,
    readonly isQuiet: boolean,
    listener: Warn | undefined,
  ) {
    const onWarning =
      listener ??
      onceEach(({ message }) => this.warn(this.place ? `${this.place}: ${message}` : message));
    this.setup = new Setup({ ...options, from: "text", onWarning }, PLATFORM);
    this.from = isEpub ? "epub" : (options.from as FormatName | undefined);
  }

  /** Warnings are printed, each once, unless they go to `listener`. */
  static fromFlags(flags: CommonFlags, listener?: Warn): Promise<Job> {
    return withOptions(flags, async (loaded) => {
      const job = new Job(loaded, flags.quiet === true, listener);
      await job.checkEarly();
      return job;
    });
  }

  warn(message: string): void {
    if (!this.isQuiet) say(message);
  }

  async setupFor(name: FormatName): Promise<Setup> {
    const setup =
      this.setups.get(name) ?? this.setup.with({ from: (await FORMATS[name]()).default });
    this.setups.set(name, setup);
    return setup;
  }

  /** The encodings for a document that starts with `head`. */
  async encodingsFor(
    setup: Setup,
    { head, readAhead }: Pick<Document, "head" | "readAhead">,
  ): Promise<Encodings> {
    const { encoding, outputEncoding } = setup.options;
    const shown = encoding ?? outputEncoding ?? evidentEncoding(head);
    if (shown === undefined && !setup.format.notation.isMarkup) return ONLY_UTF_8;
    return (await import("../bytes/encodings.js")).encodingsFor(setup, readAhead);
  }

  /** Wrong usage is to show before any input is waited for, or any file is written. */
  private async checkEarly(): Promise<void> {
    const { skip, only, rules } = this.setup.options;
    if (this.from) await this.setupFor(this.from === "epub" ? "xml" : this.from);
    if (skip ?? only ?? rules)
      (await import("../formats/markup/rules.js")).compileRules(this.setup.options);
    await this.encodingsFor(this.setup, { head: NO_BYTES, readAhead: () => [] });
  }
}
