import { setupForFields } from "../../api/fields.js";
import { startTokensOfBytes } from "../../bytes/transcoder.js";
import type { Action } from "../../engine/setup.js";
import { ShyphenError } from "../../errors.js";
import { Converters } from "../../files/converters.js";
import { inLanguage } from "../../files/readers.js";
import type { FileFormat } from "../../format-registry.js";
import { HEAD_LENGTH } from "../../formats/detect.js";
import type { Warn } from "../../options/scopes.js";
import type { Token } from "../../outputs/tokens.js";
import { identifyPayload, type MessageClues, type PayloadHead } from "./clues.js";
import { compile, type Configuration } from "./properties.js";
import { SLICE_LENGTH, type WorkQueue } from "./work-queue.js";

/** What a message holds of a document. */
export type Content = string | Buffer;
/** What goes into a message. */
export type Output = Content | Token[];

type Result = string | Uint8Array | Token[];

/** The chunks of one document are all strings, or all Buffers. */
interface ContentConverter {
  write(chunk: string | Uint8Array): Result;
  end(chunk?: string | Uint8Array): Result | Promise<Result>;
}

/** What is known of a document before it is read. */
export interface DocumentInfo {
  readonly clues: MessageClues;
  /** The language that the node looked up for the document. */
  readonly lang: string | undefined;
  readonly isBytes: boolean;
}

/** Messages choose the language and the encoding, so only so many setups are kept. */
const MOST_SETUPS = 64;

/** A node's settings, compiled for each language and encoding that its messages ask for. */
export class NodeConverters {
  private readonly known = new Map<string, Converters>();
  /** The engine has no action for tokens: they come from hyphenating. */
  private readonly action: Action;

  constructor(
    private readonly configuration: Configuration,
    private readonly onWarning: Warn,
  ) {
    this.action = configuration.action === "strip" ? "strip" : "hyphenate";
    // A mistake shows at deploy, not at the first message.
    this.convertersFor({ clues: {}, lang: undefined });
  }

  /** Undefined if more of the document must be seen. */
  async start(info: DocumentInfo, head: PayloadHead): Promise<ContentConverter | undefined> {
    const { action, configuration } = this;
    const { clues, isBytes } = info;
    const converters = this.convertersFor(info);
    const { encoding } = converters.setup.options;
    const format = await identifyPayload(
      { ...clues, from: configuration.from, encoding, action },
      head,
    );
    if (!format) return undefined;

    const { content } = head;
    const file = {
      format,
      path: clues.name,
      language: this.declaredLanguage(clues),
      head: typeof content === "string" ? Buffer.from(content.slice(0, HEAD_LENGTH)) : content,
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
    const onWarning: Warn = (warning) => {
      if (warning.code === "LEFT_ALONE" && !setup.options.fields) throw noProse();
      this.onWarning(warning);
    };
    const from = inLanguage(setup.format, this.declaredLanguage(info.clues));
    return setup.with({ from, onWarning }).start(this.action);
  }

  private declaredLanguage({ language }: MessageClues): string | undefined {
    return this.configuration.options.forceLang ? undefined : language;
  }

  private convertersFor({ lang, clues: { encoding } }: Omit<DocumentInfo, "isBytes">): Converters {
    const key = JSON.stringify([lang, encoding]);
    let converters = this.known.get(key);
    if (!converters) {
      const setup = compile(this.configuration, { lang, encoding, onWarning: this.onWarning });
      converters = new Converters(setup.with({}, { sumsWarnings: true }));
      if (this.known.size >= MOST_SETUPS) this.known.clear();
      this.known.set(key, converters);
    }
    return converters;
  }
}

function refuseBook(format: FileFormat): Exclude<FileFormat, "epub"> {
  if (format !== "epub") return format;
  throw new ShyphenError("BAD_OPTION", "tokens cannot be made from an EPUB");
}

/** One document on its way through the engine, a slice at a time. */
export class Conversion {
  private converter: ContentConverter | undefined;
  /** The start of the document, held until it shows its format. */
  private head: Content;

  constructor(
    private readonly start: (head: PayloadHead) => Promise<ContentConverter | undefined>,
    readonly kind: { readonly isBytes: boolean; readonly listsTokens: boolean },
    private readonly queue: WorkQueue,
  ) {
    this.head = kind.isBytes ? Buffer.alloc(0) : "";
  }

  get hasFormat(): boolean {
    return this.converter !== undefined;
  }

  /** Gives the output that is certain by now. */
  async write(chunk: Content, isLast: boolean, mayWait = false): Promise<Output> {
    const content = joinContent(this.head, chunk);
    this.converter ??= await this.start({ content, isWhole: isLast, mayWait });
    this.head = this.converter ? "" : content;
    const results = this.converter ? await this.convert(this.converter, content, isLast) : [];
    // Nothing may be sent once the node has stopped, as the next node may be gone.
    await this.queue.pace(0);
    if (this.kind.listsTokens) return (results as Token[][]).flat();
    if (this.kind.isBytes) return Buffer.concat(results as Uint8Array[]);
    return (results as string[]).join("");
  }

  private async convert(
    converter: ContentConverter,
    content: Content,
    isLast: boolean,
  ): Promise<Result[]> {
    const results: Result[] = [];
    for (let start = 0, end; start === 0 || start < content.length; start = end) {
      end = start + SLICE_LENGTH;
      const slice =
        typeof content === "string" ? content.slice(start, end) : content.subarray(start, end);
      await this.queue.pace(slice.length);
      const isEnd = isLast && end >= content.length;
      results.push(isEnd ? await converter.end(slice) : converter.write(slice));
    }
    return results;
  }
}

/** Joins two strings, or two pieces of bytes. An empty one may be of either kind. */
export function joinContent(first: Content, second: Content): Content {
  if (first.length === 0) return second;
  if (typeof first === "string") return first + second.toString();
  return second.length === 0 ? first : Buffer.concat([first, Buffer.from(second)]);
}

export function asContent(value: unknown): Content | undefined {
  if (typeof value === "string") return value;
  if (!ArrayBuffer.isView(value)) return undefined;
  return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
}
