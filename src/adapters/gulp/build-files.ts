import { relative } from "node:path";
import { setupForAnyFormat } from "../../api/any-format.js";
import { ShyphenError, type Warning } from "../../errors.js";
import { Converters, type FileConverter, WholeBook } from "../../files/converters.js";
import { classify, classifyByLabel, textOf } from "../../files/identify.js";
import { isTakenByName, isWorthTelling, reasonToSkip } from "../../files/selection.js";
import { extensionOf, type FileFormat, FORMATS } from "../../format-registry.js";
import type { Options } from "../../options/options.js";
import type { Warn } from "../../options/scopes.js";

/** The usual options, but `from` may also be `"epub"`. */
export type GulpOptions = Omit<Options, "from"> & { from?: Options["from"] | "epub" };

/** Decides which files of a build are hyphenated, and starts their converters. */
export class BuildFiles {
  private readonly converters: Converters;
  private readonly from: FileFormat | undefined;

  constructor(options: GulpOptions) {
    const isEpub = (options as GulpOptions | null)?.from === "epub";
    const setup = setupForAnyFormat(isEpub ? { ...options, from: undefined } : options);
    this.converters = new Converters(setup.with({}, { sumsWarnings: true }));
    this.from = isEpub ? "epub" : setup.options.from && (setup.format.name as FileFormat);
  }

  /** Whether a file may be one to hyphenate, going by its name. */
  takes(path: string): boolean {
    const { from } = this;
    const labelled = classifyByLabel({ name: path });
    if (!from) return isTakenByName(path);
    if (isSeparate(from)) return labelled === from;
    // `from` says how to read templates of any extension, but makes no prose of the other files.
    if (typeof labelled === "object") return labelled.forcedAs === from && !labelled.isAsset;
    return labelled ? !isSeparate(labelled) : extensionOf(path) !== "svg";
  }

  /** The converter for a file that starts with `head`; undefined if the file is to pass untouched. */
  async start(
    path: string,
    head: Uint8Array,
    readAhead?: () => Iterable<Uint8Array>,
  ): Promise<FileConverter | undefined> {
    const { setup } = this.converters;
    const onWarning = (warning: Warning): void =>
      setup.options.onWarning?.({ ...warning, message: `${path}: ${warning.message}` });
    const clues = { name: path, from: this.from, encoding: setup.options.encoding };
    const format = await classify(clues, { content: head, isWhole: true });
    if (typeof format !== "string") return undefined;

    const start = textOf(head);
    if (format !== "epub" && start.includes("\0")) return undefined;
    const reason = reasonToSkip(clues, format, start);
    if (reason && isWorthTelling(reason))
      onWarning({ code: "LEFT_ALONE", message: `left alone, since ${reason}` });
    if (reason) return undefined;
    const file = { format, path: relative(".", path), head, readAhead, onWarning };
    const converter = await this.converters.start("hyphenate", file);
    return format === "epub" && !this.from ? unlessRefused(converter, onWarning) : converter;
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

/** Books, JSON and PO: `from` never reads such a file as another format, or another file as these. */
function isSeparate(format: FileFormat): boolean {
  return format === "epub" || FORMATS[format].isMostlyData === true;
}
