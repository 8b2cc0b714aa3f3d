// Who converts this file? The command, gulp and Node-RED all ask here.

import { copyBytes, joinBytes, NO_BYTES } from "../bytes/codec.js";
import { evidentEncoding } from "../bytes/signature.js";
import { type Encodings, ONLY_UTF_8, Transcoder } from "../bytes/transcoder.js";
import { watchLanguage } from "../engine/guessing.js";
import type { Action, Setup, ShellChoices } from "../engine/setup.js";
import { theOption } from "../errors.js";
import { type FileFormat, type FormatName, FORMATS } from "../format-registry.js";
import { describeLanguage } from "../languages/tags.js";
import { checkLimit, EPUB_SIZE } from "../limits.js";
import type { Warn } from "../options/scopes.js";
import { textOf } from "./identify.js";
import { loadReader } from "./readers.js";

/** A file whose format is decided. */
export interface IdentifiedFile {
  readonly format: FileFormat;
  readonly path?: string | undefined;
  /** The language that came with it, as in a Content-Language header. */
  readonly language?: string | undefined;
  /** The first bytes. */
  readonly head: Uint8Array;
  /** All bytes, where they can be had before the conversion reads them. */
  readonly readAhead?: (() => Iterable<Uint8Array>) | undefined;
  /** Whether it comes from a pipe, whose lines must not wait for their language to be detected. */
  readonly isPiped?: boolean | undefined;
  /** Hears of this file's warnings, in place of the option's listener. */
  readonly onWarning?: Warn | undefined;
  readonly onLanguage?: ShellChoices["onLanguage"];
}

/** Takes the bytes of one file in chunks, and gives those of the result. */
export interface FileConverter {
  write(chunk: Uint8Array): Uint8Array;
  end(chunk?: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

/** One set of options, ready for files of any format. Each format's code is loaded at first use. */
export class Converters {
  private readonly setups = new Map<FormatName, Setup>();

  /** The format of `setup` does not matter. */
  constructor(readonly setup: Setup) {}

  async start(action: Action, file: IdentifiedFile): Promise<FileConverter> {
    const { format } = file;
    if (format === "epub") {
      const { convertBook } = await import("./epub/convert.js");
      const setup = withListeners(this.setup, file);
      return new WholeBook((book) => convertBook(setup, action, book));
    }
    const setup = await this.setupForFile({ ...file, format });
    return new Transcoder(setup, action, await this.encodingsFor(setup, file));
  }

  /** The setup for one file that is not a book. */
  async setupForFile(file: IdentifiedFile & { format: FormatName }): Promise<Setup> {
    const setup = await this.setupFor(file.format);
    const tag = file.language ?? (await languageOfCatalogue(file));
    const listening = withListeners(setup, file);
    const source = file.language ? "header" : "path";
    return listening.with(
      {},
      {
        ...(tag && { outerLanguage: { tag, source } }),
        ...(tag && source === "path" && { onLanguage: warningOfPath(listening) }),
        ...(file.isPiped && !setup.format.notation.isMarkup && { guess: watchLanguage }),
      },
    );
  }

  /** Refuses the options that do not go with a format, before any file of it is read. */
  async check(action: Action, format: FileFormat): Promise<void> {
    if (format !== "epub") await this.setupFor(format);
    else (await import("./epub/convert.js")).checkBookOptions(this.setup, action);
  }

  async setupFor(name: FormatName): Promise<Setup> {
    const setup = this.setups.get(name) ?? this.setup.with({ from: await loadReader(name) });
    this.setups.set(name, setup);
    return setup;
  }

  async encodingsFor(
    setup: Setup,
    { head, readAhead }: Pick<IdentifiedFile, "head" | "readAhead">,
  ): Promise<Encodings> {
    const { encoding, outputEncoding } = setup.options;
    const shown = encoding ?? outputEncoding ?? evidentEncoding(head);
    if (shown === undefined && setup.format.name === "text") return ONLY_UTF_8;
    return (await import("../bytes/encodings.js")).encodingsFor(setup, readAhead);
  }
}

function withListeners(setup: Setup, { onWarning, onLanguage }: IdentifiedFile): Setup {
  return setup.with({ ...(onWarning && { onWarning }) }, { ...(onLanguage && { onLanguage }) });
}

/** A folder may be called `pt` or `cs` for another reason than its language. */
function warningOfPath({ scopes, options, shell }: Setup): ShellChoices["onLanguage"] {
  const isGiven = !scopes.assumesLanguage && !scopes.detectsLanguage;
  return (decision) => {
    shell.onLanguage?.(decision);
    const { language, tag, reason, record } = decision;
    if (reason !== "path" || record !== undefined) return;
    if (language !== undefined && (!isGiven || language === scopes.root.language)) return;
    const message = `the file's path names the language ${describeLanguage(language ?? tag!)}, which wins over ${theOption("lang")} unless you add ${theOption("forceLang")}`;
    options.onWarning?.({ code: "OVERRULED_LANGUAGE", message });
  };
}

/** The language that the path of a catalogue names, as `locales/de.json` does. */
async function languageOfCatalogue({
  format,
  path,
  head,
}: IdentifiedFile): Promise<string | undefined> {
  const isCatalogue =
    format === "xml"
      ? (await import("../formats/xml/recognise.js")).kindOfXml(textOf(head))?.holds === "strings"
      : FORMATS[format].isMostlyData;
  if (!path || !isCatalogue) return undefined;
  return (await import("../formats/message/path-language.js")).languageOfPath(path);
}

/** A ZIP archive has its index at the end, so a book is held until all of it has come. */
export class WholeBook<Result> {
  private readonly chunks: Uint8Array[] = [];
  private size = 0;

  constructor(private readonly use: (book: Uint8Array) => Result) {}

  write(chunk: Uint8Array): Uint8Array {
    checkLimit(EPUB_SIZE, (this.size += chunk.length));
    this.chunks.push(copyBytes(chunk));
    return NO_BYTES;
  }

  end(chunk = NO_BYTES): Result {
    this.write(chunk);
    return this.use(joinBytes(this.chunks.splice(0)));
  }
}
