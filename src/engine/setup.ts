import { quote, ShyphenError } from "../errors.js";
import type { WordMark } from "../word/marks.js";
import type { LanguageLoader } from "../languages/library.js";
import { assumedText } from "../formats/assumed-text.js";
import type { ReadableFormat } from "../formats/reader.js";
import text from "../formats/text.js";
import { checkOptions } from "../options/option-table.js";
import { type FormatName } from "../format-registry.js";
import { type Options } from "../options/options.js";
import { Scopes, type Warn } from "../options/scopes.js";
import { ANNOTATED, DiscretionaryWriter, TEX } from "../outputs/discretionary.js";
import { SoftWriter } from "../outputs/soft.js";
import { JsonWriter, type Token, TokenWriter, type WordToken } from "../outputs/tokens.js";
import type { Writer } from "../outputs/writer.js";
import { type Converter, Engine } from "./engine.js";
import { Hyphenating, type Task } from "./hyphenating.js";
import { hyphenateLoneWord } from "./lone-word.js";
import { Splicer } from "./splicer.js";
import { Stripping } from "./stripping.js";

/** What an entry point brings along. */
export interface Platform {
  readonly loadLanguage: LanguageLoader;
  readonly formats: Partial<Record<FormatName, ReadableFormat>>;
}

/** What to do to a document. */
export type Action = "hyphenate" | "strip";

/** Whether the output's encoding has a character. */
export type CanEncode = (character: string) => boolean;

const ANY_CHARACTER: CanEncode = () => true;

/** Options that were checked and compiled once, to make an engine for each document. */
export class Setup {
  readonly options: Options;
  readonly format: ReadableFormat;
  readonly scopes: Scopes;
  private readonly createReader: ReturnType<ReadableFormat["prepare"]>;
  /** What a plain break is written as, if the input is plain text and the output copies it. */
  private readonly plainTextBreak: string | undefined;

  /** With `shared`, its languages and edits are used; only the format and the output may differ. */
  constructor(
    options: unknown,
    private readonly platform: Platform,
    shared?: Scopes,
  ) {
    checkOptions(options);
    this.options = { ...options };
    this.format = findFormat(options.from, platform);
    if (options.to === "tex" && this.format.notation.isMarkup) {
      const advice = 'use "annotated" or "json", or convert the document to text first';
      throw new ShyphenError(
        "BAD_OPTION",
        `"tex" output cannot be made from ${this.format.name}: ${advice}`,
      );
    }
    this.scopes = shared ?? new Scopes(options, platform.loadLanguage);
    this.scopes.loadChosenLanguage();
    this.createReader = this.format.prepare(options);
    if (this.format.name === "text")
      this.plainTextBreak = this.createWriter().plainBreak?.(this.format.notation);
  }

  /** The same languages and settings, for another format, encoding or listener. */
  with(changes: Pick<Options, "from" | "to" | "encoding" | "onWarning">): Setup {
    return new Setup({ ...this.options, ...changes }, this.platform, this.scopes);
  }

  /** Hyphenates a whole document. */
  hyphenate(document: string): string {
    const sign = this.plainTextBreak;
    const word =
      sign === undefined ? undefined : hyphenateLoneWord(document, this.scopes.root, sign);
    return word ?? this.start("hyphenate").end(document);
  }

  start(action: Action, canEncode = ANY_CHARACTER): Engine<string> {
    return action === "strip"
      ? this.startStripping()
      : this.startHyphenating(this.createWriter(canEncode));
  }

  startTokens(onWord?: (word: WordToken, mark: WordMark) => void): Converter<string, Token[]> {
    return this.startHyphenating(new TokenWriter(this.scopes.root.language!, onWord));
  }

  createWriter(canEncode = ANY_CHARACTER): Writer<string> {
    const { to, mark } = this.options;
    if (to === "json") return new JsonWriter(new TokenWriter(this.scopes.root.language!));
    if (to === "tex") return new DiscretionaryWriter(TEX);
    if (to === "annotated") return new DiscretionaryWriter(ANNOTATED);
    return new SoftWriter({ asEntity: to === "entity", mark, canEncode });
  }

  startHyphenating<Output>(writer: Writer<Output>): Engine<Output> {
    const splicer = new Splicer(writer);
    const task = new Hyphenating(splicer, this.format.syntax, writer);
    return this.assemble(task, splicer, writer, onceEach(this.options.onWarning));
  }

  private startStripping(): Engine<string> {
    const { urls, method = "patterns" } = this.options;
    const writer = new SoftWriter({ asEntity: false, mark: undefined, canEncode: ANY_CHARACTER });
    const splicer = new Splicer(writer);
    const task = new Stripping(splicer, urls === "break" || method !== "patterns");
    return this.assemble(task, splicer, writer, ignore);
  }

  private assemble<Output>(
    task: Task,
    splicer: Splicer,
    writer: Writer<Output>,
    warn: Warn,
  ): Engine<Output> {
    return new Engine(
      this.createReader(task, { scopes: this.scopes, warn }),
      task,
      splicer,
      writer,
    );
  }
}

function findFormat(from: Options["from"] = assumedText, { formats }: Platform): ReadableFormat {
  if (typeof from !== "string") return from as ReadableFormat;
  const format = from === "text" ? text : formats[from];
  if (format) return format;
  const advice = `add \`import ${from} from "shyphen/formats/${from}"\` and pass \`from: ${from}\``;
  throw new ShyphenError(
    "MISSING_FORMAT",
    `the reader for ${quote(from)} is not loaded: ${advice}`,
  );
}

function ignore(): void {
  // Nobody is listening.
}

/** Passes each distinct warning on once. */
export function onceEach(warn: Warn | undefined): Warn {
  if (!warn) return ignore;
  const seen = new Set<string>();
  return (warning) => {
    if (seen.has(warning.message)) return;
    seen.add(warning.message);
    warn(warning);
  };
}
