import type { Duplex } from "node:stream";
import { transform } from "through2";
import { fullPlatform } from "../api/platform.js";
import { NO_BYTES } from "../bytes/codec.js";
import { encodingsFor } from "../bytes/encodings.js";
import { DocumentDecoder } from "../bytes/transcoder.js";
import { Setup } from "../engine/setup.js";
import type { Options } from "../settings/options.js";
import { renderToken } from "../writers/render.js";
import { type Token, toJsonLine } from "../writers/tokens.js";
import { asWritten, settle } from "./hyphenate-stream.js";

/** A stream that takes a document as Buffers or strings, and gives its tokens as objects. */
export function createTokenStream(options: Options = {}): Duplex {
  const setup = new Setup(options, fullPlatform);
  const decoder = new DocumentDecoder(encodingsFor(setup));
  const engine = setup.startTokens();
  const pushAll = (tokens: Token[]): void => {
    for (const token of tokens) stream.push(token);
  };
  const stream = transform(
    { readableObjectMode: true, decodeStrings: false },
    (chunk: Buffer | string, encoding, done) => {
      settle(done, () => pushAll(engine.write(decoder.decode(asWritten(chunk, encoding), false))));
    },
    (done) => {
      settle(done, () => pushAll(engine.end(decoder.decode(NO_BYTES, true))));
    },
  );
  return asDuplex(stream);
}

/** A stream that takes token objects and gives their text in UTF-8, with breaks written as `to` says. */
export function createRenderStream(options: Options = {}): Duplex {
  const setup = new Setup(options, fullPlatform);
  const writer = setup.createWriter();
  const render = (token: Token): string => {
    if (options.to === "json") return toJsonLine(token);
    renderToken(token, writer, setup.format.notation);
    return writer.take(false);
  };
  const stream = transform({ writableObjectMode: true }, (token: Token, _encoding, done) => {
    settle(done, () => stream.push(render(token)));
  });
  return asDuplex(stream);
}

/** through2's streams act as Node's do, and its own types must stay out of our declarations. */
function asDuplex(stream: unknown): Duplex {
  return stream as Duplex;
}
