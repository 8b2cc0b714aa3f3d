import type { Converter } from "../engine/engine.js";
import type { Action, Setup } from "../engine/setup.js";
import { ShyphenError, theOption } from "../errors.js";
import { SOFT_HYPHEN } from "../unicode.js";
import type { Token } from "../outputs/tokens.js";
import { type Codec, concatBytes, copyBytes, NO_BYTES } from "./codec.js";
import { UTF_8 } from "./utf8.js";

/** Chooses the encodings of a document. */
export interface Encodings {
  /** What told `detect` the encoding. */
  reason: "signature" | "option" | "declared" | "guessed" | "default";
  /** Undefined if more of the document must be seen first. */
  detect(head: Uint8Array, isWhole: boolean): Codec | undefined;
  output(input: Codec): Codec;
  /** Fixes the byte order mark and the declaration where the encoding changes. */
  adaptStart(text: string, input: Codec, output: Codec): string;
}

/** Bytes in, text out. Strings pass through, and count as UTF-8. */
export class DocumentDecoder {
  /** Undefined until the encoding is known. */
  codec: Codec | undefined;
  private head = NO_BYTES;
  private decodeChunk: ReturnType<Codec["createDecoder"]> | undefined;

  constructor(private readonly encodings: Pick<Encodings, "detect">) {}

  decode(chunk: Uint8Array | string, isFinal: boolean): string {
    if (typeof chunk === "string") {
      if (this.head.length === 0) this.codec ??= UTF_8;
      return (
        (this.head.length > 0 || this.decodeChunk ? this.decodeBytes(NO_BYTES, true) : "") + chunk
      );
    }
    return this.decodeBytes(chunk, isFinal);
  }

  private decodeBytes(chunk: Uint8Array, isFinal: boolean): string {
    const bytes = concatBytes(this.head, chunk);
    this.codec ??= this.encodings.detect(bytes, isFinal);
    this.head = this.codec ? NO_BYTES : copyBytes(bytes);
    if (!this.codec) return "";
    this.decodeChunk ??= this.codec.createDecoder(0);
    return this.decodeChunk(bytes, isFinal);
  }
}

/** Takes bytes, or strings that count as UTF-8, and gives bytes. */
export type ByteConverter = Converter<Uint8Array | string, Uint8Array>;

/** The engine for bytes, which decodes, converts, and encodes again. */
export class Transcoder implements ByteConverter {
  private readonly decoder: DocumentDecoder;
  private started: { engine: Converter<string, string>; output: Codec } | undefined;

  /** In place of an action, a shell may bring its own converter of text, as `shyphen wrap` does. */
  constructor(
    private readonly setup: Setup,
    private readonly action: Action | Converter<string, string>,
    private readonly encodings: Encodings,
  ) {
    this.decoder = new DocumentDecoder(encodings);
  }

  write(chunk: Uint8Array | string): Uint8Array {
    return this.convert(chunk, false);
  }

  end(chunk: Uint8Array | string = NO_BYTES): Uint8Array {
    return this.convert(chunk, true);
  }

  private convert(chunk: Uint8Array | string, isFinal: boolean): Uint8Array {
    let text = this.decoder.decode(chunk, isFinal);
    const input = this.decoder.codec;
    if (!input || (text === "" && !this.started)) return NO_BYTES;
    if (!this.started) {
      this.started = this.start(this.encodings.output(input));
      text = this.encodings.adaptStart(text, input, this.started.output);
    }
    const { engine, output } = this.started;
    return output.encode(isFinal ? engine.end(text) : engine.write(text));
  }

  private start(output: Codec): NonNullable<Transcoder["started"]> {
    const { setup, action } = this;
    if (typeof action !== "string") return { engine: action, output };
    const { to = "soft", mark } = setup.options;
    const { isMarkup, entities } = setup.format.notation;
    const needsSoftHyphen =
      action !== "strip" && to === "soft" && mark === undefined && !(isMarkup && entities);
    if (needsSoftHyphen && !output.canEncode(SOFT_HYPHEN)) {
      const message = `${output.name.toUpperCase()} has no soft hyphen; set ${theOption("outputEncoding")} to another, such as utf-8`;
      throw new ShyphenError("UNENCODABLE", message);
    }
    return { engine: setup.start(action, output.canEncode), output };
  }
}

/** The engine that decodes a document, and gives its tokens. */
export function startTokensOfBytes(
  setup: Setup,
  encodings: Encodings,
): Converter<Uint8Array | string, Token[]> {
  const decoder = new DocumentDecoder(encodings);
  const engine = setup.startTokens();
  return {
    write: (chunk) => engine.write(decoder.decode(chunk, false)),
    end: (chunk = NO_BYTES) => engine.end(decoder.decode(chunk, true)),
  };
}

/** For a document that is known to be UTF-8, which spares loading the tables of other encodings. */
export const ONLY_UTF_8: Encodings = {
  reason: "default",
  detect: () => UTF_8,
  output: () => UTF_8,
  adaptStart: (text) => text,
};
