import { setupForFields } from "../../api/fields.js";
import { startTokensOfBytes } from "../../bytes/transcoder.js";
import { awaitLanguage } from "../../engine/guessing.js";
import type { Action } from "../../engine/setup.js";
import { ShyphenError, type Warning } from "../../errors.js";
import { Converters, type IdentifiedFile } from "../../files/converters.js";
import type { FileFormat } from "../../format-registry.js";
import { HEAD_LENGTH } from "../../formats/detect.js";
import { leftAlone } from "../../formats/not-prose.js";
import { readWordList } from "../../options/lists/word-list.js";
import type { Options } from "../../options/options.js";
import type { Token } from "../../outputs/tokens.js";
import { decidePayload, type MessageClues, type PayloadHead } from "./clues.js";
import type { Outcome } from "./outcome.js";
import { compile, type Configuration } from "./properties.js";
import type { Reporter } from "./reporter.js";
import { CompiledLists, type GivenList } from "./word-lists.js";

export type Result = string | Uint8Array | Token[];

/** The chunks of one document are all strings, or all Buffers. */
export interface ContentConverter {
  write(chunk: string | Uint8Array): Result;
  end(chunk?: string | Uint8Array): Result | Promise<Result>;
}

/** What is known of a document before it is read. */
export interface DocumentInfo {
  readonly clues: MessageClues;
  /** The language that the node looked up for the document. */
  readonly lang?: string | undefined;
  /** The word list that the node looked up for it. */
  readonly list?: GivenList | undefined;
  /** Hears what becomes of it. */
  readonly outcome: Outcome;
}

type Listeners = Pick<IdentifiedFile, "onLanguage"> & { onWarning: (warning: Warning) => void };

/** The options with one word list, and what was compiled from them so far. */
interface Compiled {
  readonly options: Options;
  readonly known: Map<string, Converters>;
}

/** Messages choose the language and the encoding, so only so many setups are kept. */
const MOST_SETUPS = 64;

const UNCHANGED: ContentConverter = { write: (chunk) => chunk, end: (chunk = "") => chunk };

/** A node's settings, compiled for each word list, language and encoding that its messages ask for. */
export class NodeConverters {
  private readonly withoutList: Compiled;
  private readonly lists: CompiledLists<Compiled>;
  /** The engine has no action for tokens: they come from hyphenating. */
  private readonly action: Action;

  constructor(
    private readonly configuration: Configuration,
    private readonly reporter: Reporter,
  ) {
    const { action, options, listSource } = configuration;
    this.action = action === "strip" ? "strip" : "hyphenate";
    this.withoutList = { options, known: new Map() };
    const name = listSource ? `${listSource.type}.${listSource.name}` : "";
    this.lists = new CompiledLists(name, (text) => {
      for (const warning of readWordList(text, name, options).warnings) reporter.warn(warning);
      const exceptions = [...(options.exceptions ?? []), text];
      return { options: { ...options, exceptions }, known: new Map() };
    });
    // A mistake shows at deploy, not at the first message.
    this.convertersFor({ clues: {} });
  }

  /** Undefined if more of the document must be seen. */
  async start(info: DocumentInfo, head: PayloadHead): Promise<ContentConverter | undefined> {
    const { action, configuration } = this;
    const { clues } = info;
    const listeners = this.listenersFor(info);
    const converters = this.convertersFor(info);
    const { encoding, unprotect } = converters.setup.options;
    const { from } = configuration;
    const decision = await decidePayload({ ...clues, from, encoding, action, unprotect }, head);
    if (!decision) return undefined;
    const { format, kind } = decision;
    if (kind) {
      listeners.onWarning(leftAlone(kind));
      return UNCHANGED;
    }

    const { content } = head;
    const isBytes = typeof content !== "string";
    const file = {
      ...listeners,
      format,
      path: clues.name,
      language: clues.language,
      head: isBytes ? content : Buffer.from(content.slice(0, HEAD_LENGTH)),
    };
    const listsTokens = configuration.action === "tokens";
    if (isBytes && !listsTokens) return converters.start(action, file);
    const setup = await converters.setupForFile({ ...file, format: refuseBook(format) });
    if (!listsTokens) return setup.start(action);
    if (!isBytes) return setup.startTokens();
    return startTokensOfBytes(setup, await converters.encodingsFor(setup, file));
  }

  /** For the JSON of a `FieldCopy`. Unless fields are named, finding no prose is a mistake. */
  startFields(info: DocumentInfo, noProse: () => Error): ContentConverter {
    const setup = setupForFields(this.convertersFor(info).setup);
    const { onWarning: warn, onLanguage } = this.listenersFor(info);
    const onWarning = (warning: Warning): void => {
      if (warning.code === "LEFT_ALONE" && !setup.options.fields) throw noProse();
      warn(warning);
    };
    const { language: tag } = info.clues;
    const outerLanguage = tag === undefined ? undefined : ({ tag, source: "header" } as const);
    return setup.with({ onWarning }, { outerLanguage, onLanguage }).start(this.action);
  }

  private listenersFor({ outcome }: DocumentInfo): Listeners {
    const onWarning = (warning: Warning): void => {
      // The report has the detected language, and the log need not.
      if (warning.code === "DETECTED_LANGUAGE") return;
      outcome.addWarning(warning);
      this.reporter.warn(warning);
    };
    if (this.configuration.report === undefined) return { onWarning };
    return { onWarning, onLanguage: (decision) => outcome.addDecision(decision) };
  }

  private convertersFor({ lang, list, clues }: Omit<DocumentInfo, "outcome">): Converters {
    const { encoding, origin } = clues;
    const { options, known } = list === undefined ? this.withoutList : this.lists.get(list);
    const key = JSON.stringify([lang, encoding, origin]);
    let converters = known.get(key);
    if (!converters) {
      const onWarning = (warning: Warning): void => {
        // The doubts about a flow's list were logged when it was read, under its own name.
        if (list === undefined || warning.code !== "DOUBTFUL_EXCEPTION")
          this.reporter.warn(warning);
      };
      const setup = compile({ lang, encoding, ...options, onWarning }, this.configuration.from);
      // Like the command, the node detects the language of a whole file if it was given none.
      converters = new Converters(
        setup.with({}, { sumsWarnings: true, guess: origin && awaitLanguage }),
      );
      if (known.size >= MOST_SETUPS) known.clear();
      known.set(key, converters);
    }
    return converters;
  }
}

function refuseBook(format: FileFormat): Exclude<FileFormat, "epub"> {
  if (format !== "epub") return format;
  throw new ShyphenError("BAD_OPTION", "tokens cannot be made from an EPUB");
}
