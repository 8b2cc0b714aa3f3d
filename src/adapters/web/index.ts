import { fullPlatform } from "../../api/platform.js";
import { isBytes } from "../../bytes/codec.js";
import { encodingsFor } from "../../bytes/encodings.js";
import { Transcoder } from "../../bytes/transcoder.js";
import type { Converter } from "../../engine/engine.js";
import { Setup } from "../../engine/setup.js";
import { ShyphenError } from "../../errors.js";
import type { Options } from "../../options/options.js";

/** A Web stream that hyphenates one document. Strings give strings, and bytes give bytes. */
export class HyphenateStream<Chunk extends string | Uint8Array = string> extends TransformStream<
  Chunk,
  Chunk
> {
  constructor(options: Options = {}) {
    const setup = new Setup(options, fullPlatform);
    const encodings = encodingsFor(setup);
    let converter: Converter<Chunk, Chunk> | undefined;
    let takesStrings: boolean | undefined;
    const send = (
      output: Chunk | undefined,
      controller: TransformStreamDefaultController<Chunk>,
    ): void => {
      if (output?.length) controller.enqueue(output);
    };
    super({
      transform(chunk, controller) {
        takesStrings ??= typeof chunk === "string";
        if (takesStrings ? typeof chunk !== "string" : !isBytes(chunk)) {
          throw new ShyphenError(
            "BAD_INPUT",
            "expected chunks that are all strings or all Uint8Arrays",
          );
        }
        converter ??= (takesStrings
          ? setup.start("hyphenate")
          : new Transcoder(setup, "hyphenate", encodings)) as Converter<
          unknown,
          unknown
        > as Converter<Chunk, Chunk>;
        send(converter.write(chunk), controller);
      },
      flush: (controller) => send(converter?.end(), controller),
    });
  }
}
