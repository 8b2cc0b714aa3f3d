import { buffer } from "node:stream/consumers";
import yauzl from "yauzl";
import yazl from "yazl";

/** Packs `{ name: content }`. A content may also be `{ content, ...options of yazl }`. */
export function zip(files) {
  const archive = new yazl.ZipFile();
  for (const [name, file] of Object.entries(files)) {
    if (file === undefined) continue;
    const { content, ...own } = file.content === undefined ? { content: file } : file;
    const options = { mtime: new Date(2001, 1, 3, 4, 5, 6), ...own };
    if (name.endsWith("/")) archive.addEmptyDirectory(name, options);
    else archive.addBuffer(Buffer.from(content), name, options);
  }
  archive.end();
  return buffer(archive.outputStream);
}

/** The entries of an archive by name, each with its `content`. */
export async function unzip(bytes) {
  const archive = await yauzl.fromBufferPromise(Buffer.from(bytes));
  const entries = new Map();
  for await (const entry of archive.eachEntry()) {
    entry.content = await buffer(await archive.openReadStreamPromise(entry));
    entries.set(entry.fileName, entry);
  }
  return entries;
}

export function page(text, attributes = "") {
  return `<html xmlns="http://www.w3.org/1999/xhtml"${attributes}><head><title/></head><body><p>${text}</p></body></html>`;
}

export function packageDocument({ language = "de", href = "text/one.xhtml" } = {}) {
  return `<package xmlns="http://www.idpf.org/2007/opf" xml:lang="fr">
  <metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
    <dc:title>Silbentrennung</dc:title><dc:language> ${language} </dc:language>
  </metadata>
  <manifest>
    <item href="${href}" media-type="application/xhtml+xml"/>
    <item href="nav.xhtml" media-type="application/xhtml+xml" properties="scripted nav"/>
    <item href="toc.ncx" media-type="application/x-dtbncx+xml"/>
  </manifest>
</package>`;
}

/** A small German book, with `changes` laid over its files. */
export function bookFiles(changes) {
  return {
    mimetype: { content: "application/epub+zip", compress: false },
    "META-INF/container.xml": `<container><rootfiles><rootfile full-path="OPS/book.opf"
      media-type="application/oebps-package+xml"/></rootfiles></container>`,
    "OPS/": "",
    "OPS/book.opf": packageDocument(),
    "OPS/nav.xhtml": page("Silbentrennung"),
    "OPS/toc.ncx": "<ncx><text>Silbentrennung</text></ncx>",
    "OPS/text/one.xhtml": page("Silbentrennung"),
    "OPS/unlisted.xhtml": page("Silbentrennung"),
    "OPS/cover.png": { content: Buffer.of(0x89, 0xad, 0xff), compress: false, mode: 0o100600 },
    ...changes,
  };
}

export function makeBook(changes) {
  return zip(bookFiles(changes));
}
