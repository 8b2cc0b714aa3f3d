import { relative } from "node:path";
import { setupForAnyFormat } from "../../api/any-format.js";
import type { Warning } from "../../errors.js";
import { Converters, type FileConverter } from "../../files/converters.js";
import { classify, classifyByLabel, textOf } from "../../files/identify.js";
import { isTakenByName, reasonToSkip, UNLIKE_PROSE } from "../../files/selection.js";
import { extensionOf, type FileFormat, FORMATS } from "../../format-registry.js";
import type { Options } from "../../options/options.js";

/** The usual options, but `from` may also be `"epub"`. */
export type GulpOptions = Omit<Options, "from"> & { from?: Options["from"] | "epub" };

/** Decides which files of a build are hyphenated, and starts their converters. */
export class BuildFiles {
  private readonly converters: Converters;
  private readonly from: FileFormat | undefined;

  constructor(options: GulpOptions) {
    const isEpub = (options as GulpOptions | null)?.from === "epub";
    const setup = setupForAnyFormat(isEpub ? { ...options, from: undefined } : options);
    this.converters = new Converters(setup);
    this.from = isEpub ? "epub" : setup.options.from && (setup.format.name as FileFormat);
  }

  /** Whether a file may be one to hyphenate, going by its name. */
  takes(path: string): boolean {
    const { from } = this;
    const labelled = classifyByLabel({ name: path });
    // gulp 5 decodes files as UTF-8 unless told not to, which ruins a book before it gets here.
    if (!from) return labelled !== "epub" && isTakenByName(path);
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
    if (reason === UNLIKE_PROSE)
      onWarning({ code: "LEFT_ALONE", message: `left alone, since ${reason}` });
    if (reason) return undefined;
    return this.converters.start("hyphenate", {
      format,
      path: relative(".", path),
      head,
      readAhead,
      onWarning,
    });
  }
}

/** Whether no other format can be read as this one, nor this one as another. */
function isSeparate(format: FileFormat): boolean {
  return format === "epub" || FORMATS[format].isMostlyData === true;
}
