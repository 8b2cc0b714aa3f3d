import { relative } from "node:path";
import { setupForAnyFormat } from "../../api/any-format.js";
import { NO_BYTES } from "../../bytes/codec.js";
import { awaitLanguage } from "../../engine/guessing.js";
import { SelectorUse } from "../../engine/warnings.js";
import { ShyphenError } from "../../errors.js";
import { Converters, type FileConverter, WholeBook } from "../../files/converters.js";
import { decide } from "../../files/decide.js";
import type { Head } from "../../files/identify.js";
import type { FileFormat } from "../../format-registry.js";
import { leftAlone } from "../../formats/not-prose.js";
import type { Options } from "../../options/options.js";
import type { Warn } from "../../options/scopes.js";

/** The usual options, but `from` may also be `"epub"`. */
export type GulpOptions = Omit<Options, "from"> & { from?: Options["from"] | "epub" };

/** Decides which files of a build are hyphenated, and starts their converters. */
export class BuildFiles {
  private readonly converters: Converters;
  private readonly from: FileFormat | undefined;
  private readonly selectors: SelectorUse;

  constructor(options: GulpOptions) {
    const isEpub = (options as GulpOptions | null)?.from === "epub";
    const setup = setupForAnyFormat(isEpub ? { ...options, from: undefined } : options);
    const { onMatch } = (this.selectors = new SelectorUse(setup.options));
    this.converters = new Converters(
      setup.with({}, { guess: awaitLanguage, sumsWarnings: true, onMatch }),
    );
    this.from = isEpub ? "epub" : setup.options.from && (setup.format.name as FileFormat);
  }

  /** Whether a file may be one to hyphenate, going by its name. */
  async takes(path: string): Promise<boolean> {
    return (await this.formatOf(path, { content: NO_BYTES, isWhole: false })) !== false;
  }

  /** The converter for a file that starts with `head`; undefined if the file is to pass untouched. */
  async start(
    path: string,
    head: Uint8Array,
    readAhead?: () => Iterable<Uint8Array>,
  ): Promise<FileConverter | undefined> {
    const format = await this.formatOf(path, { content: head, isWhole: true });
    if (!format) return undefined;
    const onWarning = this.listenerFor(path);
    const file = { format, path: relative(".", path), head, readAhead, onWarning };
    const converter = await this.converters.start("hyphenate", file);
    return format === "epub" && !this.from ? unlessRefused(converter, onWarning) : converter;
  }

  /** To be called when all files have been converted. */
  end(): void {
    for (const warning of this.selectors.warnings())
      this.converters.setup.options.onWarning?.(warning);
  }

  /** False if the file is left alone, and undefined if more of it must be seen. */
  private async formatOf(name: string, head: Head): Promise<FileFormat | false | undefined> {
    const { encoding, unprotect } = this.converters.setup.options;
    const clues = { name, from: this.from, encoding, unprotect, origin: "build" } as const;
    const { format, kind, isRoutine } = (await decide(clues, head)) ?? {};
    if (kind && !isRoutine) this.listenerFor(name)(leftAlone(kind));
    return kind ? false : format;
  }

  private listenerFor(path: string): Warn {
    const { onWarning } = this.converters.setup.options;
    return (warning) => onWarning?.({ ...warning, message: `${path}: ${warning.message}` });
  }
}

/** A book that nobody asked for, such as a signed one among a site's downloads, must not stop the build. */
function unlessRefused(converter: FileConverter, warn: Warn): FileConverter {
  return new WholeBook(async (book) => {
    try {
      return await converter.end(book);
    } catch (error) {
      if (!(error instanceof ShyphenError)) throw error;
      warn({ code: "LEFT_ALONE", message: `left alone: ${error.message}` });
      return book;
    }
  });
}
