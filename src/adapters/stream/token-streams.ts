import type { Duplex } from "node:stream";
import { transform } from "through2";
import { fullPlatform } from "../../api/platform.js";
import { encodingsFor } from "../../bytes/encodings.js";
import { startTokensOfBytes } from "../../bytes/transcoder.js";
import { UTF_8 } from "../../bytes/utf8.js";
import { Setup } from "../../engine/setup.js";
import { ShyphenError } from "../../errors.js";
import type { Options } from "../../options/options.js";
import { checkToken, renderToken } from "../../outputs/render.js";
import { type Token, toJsonLine } from "../../outputs/tokens.js";
import { asDuplex, asWritten, settle } from "./transforms.js";

/** A stream that takes a document as Buffers or strings, and gives its tokens as objects. */
export function createTokenStream(options: Options = {}): Duplex {
  const setup = new Setup(options, fullPlatform);
  const engine = startTokensOfBytes(setup, encodingsFor(setup));
  const pushAll = (tokens: Token[]): void => {
    for (const token of tokens) stream.push(token);
  };
  const stream = transform(
    { readableObjectMode: true, decodeStrings: false },
    (chunk: Buffer | string, encoding, done) => {
      settle(done, () => pushAll(engine.write(asWritten(chunk, encoding))));
    },
    (done) => {
      settle(done, () => pushAll(engine.end()));
    },
  );
  return asDuplex(stream);
}

/** A stream that takes token objects and gives their text in UTF-8, with breaks written as `to` says. */
export function createRenderStream(options: Options = {}): Duplex {
  const setup = new Setup(options, fullPlatform);
  if (encodingsFor(setup).output(UTF_8) !== UTF_8) {
    const message = '"outputEncoding" cannot be used on tokens: they are rendered in UTF-8';
    throw new ShyphenError("BAD_OPTION", message);
  }
  const writer = setup.createWriter();
  const render = (token: unknown): string => {
    checkToken(token);
    if (setup.options.to === "json") return toJsonLine(token);
    renderToken(token, writer, setup.format.notation);
    return writer.take(false);
  };
  const stream = transform({ writableObjectMode: true }, (token: unknown, _encoding, done) => {
    settle(done, () => stream.push(render(token)));
  });
  return asDuplex(stream);
}
