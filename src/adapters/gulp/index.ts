import { type Duplex, PassThrough, pipeline, Readable } from "node:stream";
import { objectTransform } from "through2";
import { withPlace } from "../../errors.js";
import { MACHINE_FILE_HEAD } from "../../formats/machine-files.js";
import type { Options } from "../../options/options.js";
import { asDuplex, settle } from "../stream/transforms.js";
import { FileConverter } from "./file-converter.js";

/** What we need of a Vinyl file. */
interface File {
  readonly path?: string;
  contents: Buffer | NodeJS.ReadableStream | null;
}

/**
 * A gulp plugin that hyphenates HTML, XML, Markdown and text files, each by its extension.
 * Other files, and files for machines such as robots.txt, pass untouched.
 */
export default function gulpShyphen(options: Options = {}): Duplex {
  const converter = new FileConverter(options);
  const stream = objectTransform((file: File, _encoding, done) => {
    settle(done, () => {
      const { path = "", contents } = file;
      if (contents && converter.formatOf(path)) {
        file.contents = Buffer.isBuffer(contents)
          ? convertBuffer(converter, path, contents)
          : Readable.from(convertStream(converter, path, contents), { objectMode: false });
      }
      stream.push(file);
    });
  });
  return asDuplex(stream);
}

function convertBuffer(converter: FileConverter, path: string, contents: Buffer): Buffer {
  try {
    const output = converter.start(path, contents)?.end(contents);
    return output ? Buffer.from(output.buffer, output.byteOffset, output.length) : contents;
  } catch (error) {
    throw withPlace(error, path);
  }
}

/** It reads nothing until it is read, so an error finds a later step of the build listening. */
async function* convertStream(
  converter: FileConverter,
  path: string,
  contents: NodeJS.ReadableStream,
): AsyncGenerator<Uint8Array> {
  // Older plugins make streams that cannot be iterated. An error ends the iteration.
  const chunks = pipeline(contents, new PassThrough(), () => undefined);
  try {
    let transcoder: ReturnType<FileConverter["start"]>;
    let isFirst = true;
    for await (const chunk of withWholeHead(chunks)) {
      if (isFirst) transcoder = converter.start(path, chunk);
      isFirst = false;
      yield transcoder?.write(chunk) ?? chunk;
    }
    if (transcoder) yield transcoder.end();
  } catch (error) {
    throw withPlace(error, path);
  }
}

/** The same bytes, with enough of them in the first chunk to tell what the file is. */
async function* withWholeHead(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const head: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    if (length >= MACHINE_FILE_HEAD) {
      yield chunk;
    } else {
      head.push(chunk);
      length += chunk.length;
      if (length >= MACHINE_FILE_HEAD) yield Buffer.concat(head.splice(0));
    }
  }
  if (head.length > 0) yield Buffer.concat(head);
}
