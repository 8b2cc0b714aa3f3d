import { RunCache } from "../kernel/run-cache.js";
import { CacheRoom } from "../kernel/terms.js";
import { concatBytes, copyBytes, joinBytes, NO_BYTES } from "./codec.js";
import type { ByteConverter, Transcoder } from "./transcoder.js";

/** In less text, too few runs come again. The engine also judges a document by its start. */
const UNCACHED_START = 1 << 17;
/** After a piece that is refused or mostly new, several times as much goes without the cache. */
const MOST_NEW = 0.9;
const PAUSE = 4;
/** An unfinished run up to this size waits here for its end. */
const LONGEST_REST = 256;

/**
 * A short cut for long plain text, where the output for a run of non-spaces depends on that run
 * alone. Most runs have been seen before, and need not even be decoded.
 */
export class RepeatedRuns implements ByteConverter {
  /** False where there can be none. */
  private cache: RunCache | false | undefined;
  /** Where pieces are put together. What the last one left over is at its start. */
  private room = NO_BYTES;
  private restLength = 0;
  /** How much the engine has had in full. */
  private converted = 0;
  private uncachedUntil = UNCACHED_START;
  private isAfterSpace = false;

  /** With `lendsOutput`, each output is good only until the next call. */
  constructor(
    private readonly transcoder: Transcoder,
    private readonly lendsOutput: boolean,
  ) {}

  write(chunk: Uint8Array | string): Uint8Array {
    if (typeof chunk !== "string" && this.converted + chunk.length > UNCACHED_START)
      return this.writeInPieces(chunk);
    return concatBytes(this.flush(), this.convertInFull(chunk));
  }

  end(chunk: Uint8Array | string = NO_BYTES): Uint8Array {
    if (this.restLength === 0 && this.converted + chunk.length <= UNCACHED_START)
      return this.transcoder.end(chunk);
    return joinBytes([this.write(chunk), this.flush(), this.transcoder.end()]);
  }

  private writeInPieces(chunk: Uint8Array): Uint8Array {
    if (this.room === NO_BYTES) this.room = new Uint8Array(CacheRoom.Text);
    const { room } = this;
    const outputs: Uint8Array[] = [];
    for (let taken = 0; taken < chunk.length;) {
      const part = chunk.subarray(taken, taken + room.length - this.restLength);
      room.set(part, this.restLength);
      taken += part.length;
      const text = room.subarray(0, this.restLength + part.length);
      const piece = text.subarray(0, pieceLength(text));
      const recalled = this.recall(piece);
      const mayLend = this.lendsOutput && taken === chunk.length;
      outputs.push(
        recalled ? (mayLend ? recalled : copyBytes(recalled)) : this.convertInFull(piece),
      );
      room.copyWithin(0, piece.length, text.length);
      this.restLength = text.length - piece.length;
    }
    return joinBytes(outputs);
  }

  private recall(piece: Uint8Array): Uint8Array | undefined {
    const { transcoder } = this;
    const isWholeRuns = this.isAfterSpace && isSpace(piece.at(-1));
    if (!isWholeRuns || this.converted < this.uncachedUntil || !transcoder.isIdleInUtf8)
      return undefined;
    this.cache ??= RunCache.create() ?? false;
    if (!this.cache) return undefined;

    let newLength = 0;
    const output = this.cache.convert(piece, (runs) => {
      newLength = runs.length;
      return transcoder.convertApart(runs);
    });
    if (output) transcoder.passOver(piece.length);
    if (!output || newLength > MOST_NEW * piece.length)
      this.uncachedUntil = this.converted + PAUSE * piece.length;
    return output;
  }

  private flush(): Uint8Array {
    const rest = this.room.subarray(0, this.restLength);
    this.restLength = 0;
    return this.convertInFull(rest);
  }

  private convertInFull(input: Uint8Array | string): Uint8Array {
    if (input.length === 0) return NO_BYTES;
    this.converted += input.length;
    this.isAfterSpace = typeof input !== "string" && isSpace(input.at(-1));
    return this.transcoder.write(input);
  }
}

/** Up to the last space, if there is one. */
function pieceLength(text: Uint8Array): number {
  return text.findLastIndex(isSpace) + 1 || (text.length > LONGEST_REST ? text.length : 0);
}

function isSpace(byte: number | undefined): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
}
