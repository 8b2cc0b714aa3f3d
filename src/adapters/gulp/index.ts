import { type Duplex, PassThrough, pipeline, Readable } from "node:stream";
import { objectTransform } from "through2";
import { ShyphenError, withPlace } from "../../errors.js";
import { HEAD_LENGTH } from "../../formats/detect.js";
import { asDuplex } from "../stream/transforms.js";
import { BuildFiles, type GulpOptions } from "./build-files.js";

export type { GulpOptions };

/** What we need of a Vinyl file. */
interface File {
  readonly path?: string;
  contents: Buffer | NodeJS.ReadableStream | null;
}

/**
 * A gulp plugin that hyphenates HTML, XML, Markdown, text and EPUB files, each by its extension, and
 * JSON or PO if `from` names them. Other files, and those for programs such as robots.txt, pass untouched.
 * With no `lang`, the language of a file that declares none is detected.
 *
 * @example
 * gulp.src("dist/*.html").pipe(shyphen({ lang: "de" })).pipe(gulp.dest("dist"));
 */
export default function gulpShyphen(options: GulpOptions = {}): Duplex {
  const files = new BuildFiles(options);
  // Contents that are streams are read only later, so they count beside the run itself.
  let unfinished = 1;
  const finish = (): void => {
    if (--unfinished === 0) files.end();
  };

  async function convert(file: File): Promise<File> {
    const { path = "", contents } = file;
    if (!contents || !(await files.takes(path))) return file;
    if (Buffer.isBuffer(contents)) {
      file.contents = await convertBuffer(files, path, contents);
    } else {
      unfinished++;
      const converted = convertStream(files, path, contents);
      file.contents = Readable.from(converted, { objectMode: false }).once("end", finish);
    }
    return file;
  }

  const plugin = asDuplex(
    objectTransform((file: File, _encoding, done) => {
      convert(file).then((converted) => done(null, converted), done);
    }),
  );
  return plugin.once("finish", finish);
}

async function convertBuffer(files: BuildFiles, path: string, contents: Buffer): Promise<Buffer> {
  try {
    const converter = await files.start(path, contents, () => [contents]);
    const output = await converter?.end(contents);
    return output ? Buffer.from(output.buffer, output.byteOffset, output.length) : contents;
  } catch (error) {
    throw asPluginError(error, path);
  }
}

/** Nothing is read until the result is, so an error finds a later step of the build listening. */
async function* convertStream(
  files: BuildFiles,
  path: string,
  contents: NodeJS.ReadableStream,
): AsyncGenerator<Uint8Array> {
  // Older plugins make streams that cannot be iterated. An error ends the iteration.
  const chunks = pipeline(contents, new PassThrough(), () => undefined);
  try {
    let converter: Awaited<ReturnType<BuildFiles["start"]>>;
    let isFirst = true;
    for await (const chunk of withWholeHead(chunks)) {
      if (isFirst) converter = await files.start(path, chunk);
      isFirst = false;
      yield converter?.write(chunk) ?? chunk;
    }
    if (converter) yield await converter.end();
  } catch (error) {
    throw asPluginError(error, path);
  }
}

/** The same bytes, with enough of them in the first chunk to tell what the file is. */
async function* withWholeHead(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const head: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    if (length >= HEAD_LENGTH) {
      yield chunk;
    } else {
      head.push(chunk);
      length += chunk.length;
      if (length >= HEAD_LENGTH) yield Buffer.concat(head.splice(0));
    }
  }
  if (head.length > 0) yield Buffer.concat(head);
}

/** Adds the fields of gulp's `PluginError`, which its logger, gulp-plumber and gulp-notify read. */
function asPluginError(error: unknown, fileName: string): unknown {
  const placed = withPlace(error, fileName);
  return placed instanceof ShyphenError
    ? Object.assign(placed, { plugin: "shyphen", fileName, showStack: false })
    : placed;
}
