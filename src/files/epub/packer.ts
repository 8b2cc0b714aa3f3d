import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { finished } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import type yauzl from "yauzl";
import yazl from "yazl";
import type { Entry } from "./archive.js";

const EXTENDED_TIMESTAMPS = [0x5455, 0x000a];

/** Writes a ZIP archive, one entry at a time, so that only packed data piles up. */
export class Packer {
  private readonly zip = new yazl.ZipFile();
  private readonly output = buffer(this.zip.outputStream);

  /** Adds `content` with the name, date and mode of `entry`. */
  async add(
    { name, record }: Entry,
    content: AsyncIterable<Uint8Array>,
    compress: boolean,
  ): Promise<void> {
    const options = {
      mtime: dateOf(record),
      forceDosTimestamp: !record.extraFields.some(({ id }) => EXTENDED_TIMESTAMPS.includes(id)),
      mode: record.externalFileAttributes >>> 16 || undefined,
    };
    if (name.endsWith("/")) {
      this.zip.addEmptyDirectory(name, options);
      // yazl writes the folders that wait in its queue by recursion, so the queue must stay short.
      await setImmediate();
    } else if (compress) {
      const stream = Readable.from(content, { objectMode: false });
      this.zip.addReadStream(stream, name, options);
      await finished(stream);
    } else {
      // Readers need the size of a stored entry in front of it, so it cannot be streamed.
      this.zip.addBuffer(await buffer(content), name, { ...options, compress });
    }
  }

  end(): Promise<Uint8Array> {
    this.zip.end();
    return this.output;
  }
}

/** ZIP holds a clock reading with no zone, which yazl takes from these getters. Ours must not shift it. */
function dateOf(record: yauzl.Entry): Date {
  const clock = record.getLastModDate({ forceDosFormat: true, timezone: "UTC" });
  return Object.assign(record.getLastModDate(), {
    getFullYear: () => clock.getUTCFullYear(),
    getMonth: () => clock.getUTCMonth(),
    getDate: () => clock.getUTCDate(),
    getHours: () => clock.getUTCHours(),
    getMinutes: () => clock.getUTCMinutes(),
    getSeconds: () => clock.getUTCSeconds(),
  });
}
