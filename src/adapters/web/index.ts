import { fullPlatform } from "../../api/platform.js";
import { encodingsFor } from "../../bytes/encodings.js";
import { Transcoder } from "../../bytes/transcoder.js";
import type { Converter } from "../../engine/engine.js";
import { Setup } from "../../engine/setup.js";
import { ShyphenError } from "../../errors.js";
import type { Options } from "../../options/options.js";

type Content = string | Uint8Array;
type OutputOf<Chunk> = Chunk extends Content ? Chunk : Uint8Array;

/**
 * A Web stream that hyphenates one document. Strings give strings. Bytes, in an ArrayBuffer or any
 * view of one, give Uint8Arrays in the encoding of the input.
 *
 * @example
 * const page = await fetch("/article.html");
 * const body = page.body.pipeThrough(new HyphenateStream({ from: "html" }));
 */
export class HyphenateStream<
  Chunk extends string | ArrayBuffer | ArrayBufferView = string,
> extends TransformStream<Chunk, OutputOf<Chunk>> {
  constructor(options: Options = {}) {
    const setup = new Setup(options, fullPlatform);
    const encodings = encodingsFor(setup);
    let converter: Converter<Content, Content> | undefined;
    let takesStrings: boolean | undefined;
    const send = (
      output: Content | undefined,
      controller: TransformStreamDefaultController<OutputOf<Chunk>>,
    ): void => {
      if (output?.length) controller.enqueue(output as OutputOf<Chunk>);
    };
    super({
      transform(chunk, controller) {
        const content = contentOf(chunk);
        takesStrings ??= typeof content === "string";
        if (content === undefined || takesStrings !== (typeof content === "string")) {
          const message =
            "expected chunks that are all strings, or all Uint8Arrays or ArrayBuffers";
          throw new ShyphenError("BAD_INPUT", message);
        }
        converter ??= takesStrings
          ? setup.start("hyphenate")
          : new Transcoder(setup, "hyphenate", encodings);
        send(converter.write(content), controller);
      },
      flush: (controller) => send(converter?.end(), controller),
    });
  }
}

function contentOf(chunk: unknown): Content | undefined {
  if (typeof chunk === "string") return chunk;
  if (ArrayBuffer.isView(chunk))
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  // `instanceof` would refuse the buffer of another realm, such as a frame's.
  const isBuffer = Object.prototype.toString.call(chunk) === "[object ArrayBuffer]";
  return isBuffer ? new Uint8Array(chunk as ArrayBuffer) : undefined;
}
