import { setupForAnyFormat } from "../../api/any-format.js";
import { encodingsFor } from "../../bytes/encodings.js";
import { previewText } from "../../bytes/signature.js";
import { type ByteConverter, Transcoder } from "../../bytes/transcoder.js";
import type { Setup } from "../../engine/setup.js";
import type { Warning } from "../../errors.js";
import { formatOfFileName, markupOfContent } from "../../formats/detect.js";
import { isMachineFile, MACHINE_FILE_HEAD } from "../../formats/machine-files.js";
import type { Options } from "../../options/options.js";

/** No `from` makes prose of these. */
const ASSET = /\.(?:css|[cm]?js|json|map|svg|webmanifest)$/i;

/** Decides which files of a build are hyphenated, and as what. */
export class FileConverter {
  private readonly setup: Setup;

  constructor(options: Options) {
    this.setup = setupForAnyFormat(options);
  }

  /** The format of a file, going by its name; undefined if it is to pass untouched. */
  formatOf(path: string): Options["from"] {
    return ASSET.test(path) ? undefined : (this.setup.options.from ?? formatOfFileName(path));
  }

  /** The engine for a file that starts with `head`; undefined if it is to pass untouched. */
  start(path: string, head: Uint8Array): ByteConverter | undefined {
    const from = this.formatOf(path);
    if (!from || !this.isProse(path, previewText(head.subarray(0, MACHINE_FILE_HEAD))))
      return undefined;
    const onWarning = ({ code, message }: Warning): void =>
      this.setup.options.onWarning?.({ code, message: `${path}: ${message}` });
    const setup = this.setup.with({ from, onWarning });
    return new Transcoder(setup, "hyphenate", encodingsFor(setup));
  }

  private isProse(path: string, start: string): boolean {
    const { options, format } = this.setup;
    const byName = formatOfFileName(path);
    if (start.includes("\0")) return false;
    // `from: "xml"` is the way to ask for XML of any vocabulary.
    if (format.name === "xml" && byName === "xml") return true;
    if (!options.from && byName === "text" && markupOfContent(start)) return false;
    return !isMachineFile(path, start);
  }
}
