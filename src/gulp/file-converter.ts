import { fullPlatform } from "../api/platform.js";
import { encodingsFor } from "../bytes/encodings.js";
import { previewText } from "../bytes/signature.js";
import { Transcoder } from "../bytes/transcoder.js";
import { Setup } from "../engine/setup.js";
import type { Warning } from "../errors.js";
import { formatOfFileName } from "../readers/detect.js";
import { isMachineFile, MACHINE_FILE_HEAD } from "../readers/machine-files.js";
import type { Options } from "../settings/options.js";

/** No `from` makes prose of these. */
const ASSET = /\.(?:css|[cm]?js|json|map|svg|webmanifest)$/i;

/** Decides which files of a build are hyphenated, and as what. */
export class FileConverter {
  private readonly setup: Setup;

  constructor(options: Options) {
    this.setup = new Setup(options, fullPlatform);
    // A bad selector or encoding is no fault of any file, so it is refused at once.
    fullPlatform.formats.html?.prepare(options);
    encodingsFor(this.setup);
  }

  /** The format of a file, going by its name; undefined if it is to pass untouched. */
  formatOf(path: string): Options["from"] {
    return ASSET.test(path) ? undefined : (this.setup.options.from ?? formatOfFileName(path));
  }

  /** The engine for a file that starts with `head`; undefined if it is to pass untouched. */
  start(path: string, head: Uint8Array): Transcoder | undefined {
    const from = this.formatOf(path);
    const { options, format } = this.setup;
    const text = previewText(head.subarray(0, MACHINE_FILE_HEAD));
    // `from: "xml"` is the way to ask for XML of any vocabulary.
    const isRequested = format.name === "xml" && formatOfFileName(path) === "xml";
    if (!from || text.includes("\0") || (!isRequested && isMachineFile(path, text)))
      return undefined;
    const onWarning = ({ code, message }: Warning): void =>
      options.onWarning?.({ code, message: `${path}: ${message}` });
    const setup = this.setup.with({ from, onWarning });
    return new Transcoder(setup, "hyphenate", encodingsFor(setup));
  }
}
