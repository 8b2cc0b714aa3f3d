import { quote, ShyphenError } from "../errors.js";
import type { FormatName } from "../format-registry.js";
import { assumedText } from "../formats/assumed-text.js";
import type { ProseSink, ReadableFormat, Reader, ReaderListeners } from "../formats/reader.js";
import type { SourceMap } from "../formats/source-map.js";
import text from "../formats/text.js";
import type { Detector } from "../languages/language.js";
import type { LanguageDecision, OuterLanguage } from "../options/language-decision.js";
import { checkOptions } from "../options/option-table.js";
import type { Options } from "../options/options.js";
import { Scopes, type Supplies, type Warn } from "../options/scopes.js";
import { ANNOTATED, DiscretionaryWriter, TEX } from "../outputs/discretionary.js";
import { SoftWriter } from "../outputs/soft.js";
import { JsonWriter, type Token, TokenWriter, type WordToken } from "../outputs/tokens.js";
import type { Writer } from "../outputs/writer.js";
import { withOptions } from "../prose/enclosures.js";
import type { KeptListener } from "../prose/guesses.js";
import { isLoneWord } from "../prose/scanner.js";
import { breaksOf, type WordObserver } from "../word/index.js";
import type { Marks, WordMark } from "../word/marks.js";
import { Detecting } from "./detecting.js";
import { type DetectionSetup, LanguageChoice } from "./detection.js";
import { type Converter, Engine } from "./engine.js";
import { Hyphenating } from "./hyphenating.js";
import { KeptReport } from "./kept-report.js";
import { Splicer } from "./splicer.js";
import { Stripping } from "./stripping.js";
import { ignoreWarning, onceEach, WarningSummary, warnOfUnusedException } from "./warnings.js";

/** What an entry point brings along. */
export interface Platform extends Supplies {
  readonly formats: Partial<Record<FormatName, ReadableFormat>>;
}

/** What a shell may ask for besides the options. */
export interface ShellChoices extends ReaderListeners {
  /** Detects and checks the language unless the user gave one, and says what it finds: see guessing.ts. */
  readonly guess?: (setup: DetectionSetup) => LanguageChoice;
  /** Gives one warning for all the unknown languages of a document, at its end. */
  readonly sumsWarnings?: boolean;
  /** Marks the seams of compounds for a line breaker. Only the constructor can set it. */
  readonly marksSeams?: boolean;
  /** The language of the book that the documents belong to, from `chooseLanguage`. */
  readonly choice?: LanguageChoice;
  /** The language that comes with the document. */
  readonly outerLanguage?: OuterLanguage | undefined;
  /** Hears the language of each record that has prose, and at the end that of the document. */
  readonly onLanguage?: (decision: LanguageDecision) => void;
  /** Hears what is left alone in the prose, and why. */
  readonly onKept?: KeptListener;
}

/** What to do to a document. `redo` strips it and then hyphenates it. */
export type Action = "hyphenate" | "strip" | "redo";

/** Whether the output's encoding has a character. */
export type CanEncode = (character: string) => boolean;

const ANY_CHARACTER: CanEncode = () => true;

/** Options that were checked and compiled once, to make an engine for each document. */
export class Setup {
  readonly options: Options;
  readonly format: ReadableFormat;
  readonly scopes: Scopes;
  private readonly createReader: ReturnType<ReadableFormat["prepare"]>;
  /** Writes the breaks of a lone word. Undefined unless the input is plain text. */
  private readonly wordWriter: Writer<string> | undefined;

  /** With `shared`, the options were checked before, and only the format and the output may differ. */
  constructor(
    given: unknown,
    private readonly platform: Platform,
    shared?: Scopes,
    readonly shell: ShellChoices = {},
  ) {
    if (!shared) checkOptions(given);
    const options = (this.options = { ...(given as Options) });
    this.format = findFormat(options.from, platform);
    if (options.to === "tex" && this.format.notation.isMarkup) {
      const advice = 'use "annotated" or "json", or convert the document to text first';
      const message = `"tex" output cannot be made from ${this.format.name}: ${advice}`;
      throw new ShyphenError("BAD_OPTION", message, { option: ["to"] });
    }
    this.scopes = shared ?? new Scopes(options, platform, shell.marksSeams);
    if (this.scopes.detectsLanguage) this.loadDetector();
    this.createReader = this.format.prepare(options);
    if (this.format.name === "text") this.wordWriter = this.createWriter();
  }

  /** The same languages and settings, for another format, encoding, listener or shell. */
  with(
    changes: Pick<Options, "from" | "to" | "encoding" | "onWarning">,
    shell?: ShellChoices,
  ): Setup {
    checkOptions(changes);
    const options = { ...this.options, ...changes };
    return new Setup(options, this.platform, this.scopes, { ...this.shell, ...shell });
  }

  /**
   * The breaks of a text that is one word and no more; otherwise undefined. Callers that go word by
   * word would spend most of their time on starting engines.
   */
  breakLoneWord(text: string): Marks | undefined {
    const style =
      isLoneWord(text) && !this.options.keep?.length ? this.scopes.root.style : undefined;
    if (!style || style.rightWords > 0 || this.scopes.detectsLanguage) return undefined;
    return breaksOf(text, style.breaker);
  }

  /** Hyphenates a whole document. */
  hyphenate(document: string): string {
    const { wordWriter: writer } = this;
    const marks = writer?.plainBreak && this.breakLoneWord(document);
    if (!marks) return this.start("hyphenate").end(document);
    let position = 0;
    marks.forEach((start, mark) => {
      writer.copy(document, position, start);
      writer.mark(mark, mark.replace, this.format.notation);
      position = start + mark.replace.length;
    });
    writer.copy(document, position, document.length);
    return writer.take(true);
  }

  start(action: Action, canEncode = ANY_CHARACTER): Converter<string, string> {
    if (action === "strip") return this.startStripping();
    const hyphenating = this.startHyphenating(this.createWriter(canEncode));
    if (action === "hyphenate") return hyphenating;
    const stripping = this.startStripping();
    return {
      write: (chunk) => hyphenating.write(stripping.write(chunk)),
      end: (chunk) => hyphenating.end(stripping.end(chunk)),
    };
  }

  startTokens(
    onWord?: (word: WordToken, mark: WordMark) => void,
    listenTo?: WordObserver["listenTo"],
  ): Converter<string, Token[]> {
    return this.startHyphenating(new TokenWriter(this.scopes.root.language!, onWord), listenTo);
  }

  createWriter(canEncode = ANY_CHARACTER): Writer<string> {
    const { to, mark } = this.options;
    if (to === "json") return new JsonWriter(new TokenWriter(this.scopes.root.language!));
    if (to === "tex") return new DiscretionaryWriter(TEX);
    if (to === "annotated") return new DiscretionaryWriter(ANNOTATED);
    return new SoftWriter({ asEntity: to === "entity", mark, canEncode });
  }

  startHyphenating<Output>(
    writer: Writer<Output>,
    listenTo?: WordObserver["listenTo"],
  ): Engine<Output> {
    const listener = onceEach(this.options.onWarning);
    const summary = this.shell.sumsWarnings ? new WarningSummary(listener) : undefined;
    const warn = summary?.warn ?? listener;
    const choice = this.shell.choice ?? this.startChoice(warn);

    const splicer = new Splicer(writer);
    const onUnusedException = this.options.onWarning && warnOfUnusedException(warn);
    const observer = { listsWords: writer.listsWords, listenTo, onUnusedException };
    const syntax = withOptions(this.format.syntax, this.options);
    const { outerLanguage: outer, onLanguage, onKept } = this.shell;
    const startReport = onKept && ((map: SourceMap) => new KeptReport(map, onKept));
    const hyphenating = new Hyphenating(splicer, syntax, writer, observer, startReport);
    const context = { scopes: this.scopes, warn, outer };
    const detecting = choice && new Detecting(hyphenating, choice, context, onLanguage);
    const task = detecting ?? hyphenating;
    const reader = this.startReader(task, choice?.filter(warn) ?? warn, detecting);
    return new Engine(this.format.name, reader, task, splicer, writer, () => summary?.end());
  }

  /**
   * Chooses one language for all pages of a book, and reads only as many as that takes. Returns
   * the setup for those pages.
   */
  async chooseLanguage(
    pages: AsyncIterable<{ format: ReadableFormat; text: string }>,
  ): Promise<Setup> {
    const choice = this.startChoice(onceEach(this.options.onWarning));
    if (!choice) return this;
    for await (const { format, text } of pages) {
      const reader = this.with({ from: format }).startReader(choice.sink(), ignoreWarning);
      reader.write(text);
      reader.end();
      if (choice.hasSample) break;
    }
    choice.end();
    return this.with({}, { choice });
  }

  /** Undefined if the language is not to be detected, checked or reported. */
  private startChoice(warn: Warn): LanguageChoice | undefined {
    const { scopes, shell } = this;
    const setup = { scopes, warn, loadDetector: () => this.loadDetector() };
    if (shell.guess && scopes.mayGuessLanguage) return shell.guess(setup);
    return scopes.detectsLanguage || shell.onLanguage ? new LanguageChoice(setup) : undefined;
  }

  private loadDetector(): Detector {
    const detector = this.options.detector ?? this.platform.loadDetector?.();
    if (detector) return detector;
    const advice = 'add `import detector from "shyphen/detector"` and pass `detector`';
    throw new ShyphenError("MISSING_LANGUAGE", `the language detector is not loaded: ${advice}`);
  }

  private startStripping(): Engine<string> {
    const { urls, method = "patterns" } = this.options;
    const writer = new SoftWriter({ asEntity: false, mark: undefined, canEncode: ANY_CHARACTER });
    const splicer = new Splicer(writer);
    const task = new Stripping(splicer, urls === "break" || method !== "patterns");
    return new Engine(
      this.format.name,
      this.startReader(task, ignoreWarning),
      task,
      splicer,
      writer,
    );
  }

  private startReader(sink: ProseSink, warn: Warn, languages?: Detecting): Reader {
    const { scopes, shell: listeners } = this;
    return this.createReader(sink, {
      scopes,
      warn,
      outer: listeners.outerLanguage,
      languages,
      listeners,
    });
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
