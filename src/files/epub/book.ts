import { posix } from "node:path";
import { unescape } from "node:querystring";
import { buffer } from "node:stream/consumers";
import { NO_BYTES } from "../../bytes/codec.js";
import { encodingsFor } from "../../bytes/encodings.js";
import { DocumentDecoder } from "../../bytes/transcoder.js";
import { quote, withPlace } from "../../errors.js";
import { formatOfMediaType } from "../../formats/detect.js";
import html from "../../formats/html/index.js";
import type { ReadableFormat } from "../../formats/reader.js";
import xml from "../../formats/xml/index.js";
import type { XmlElement } from "../../formats/xml/xml-element.js";
import { XmlScanner } from "../../formats/xml/xml-scanner.js";
import { inLanguage } from "../readers.js";
import { badBook, type Entry, readEntries } from "./archive.js";

/** A chapter, or another page that is read as prose. */
export interface ContentDocument {
  readonly entry: Entry;
  /** That of the book, if it states one. */
  readonly language: string | undefined;
  /** Reads it in that language, unless it declares its own. */
  readonly format: ReadableFormat;
}

export interface Book {
  /** All of them, in the order of the archive. */
  readonly entries: readonly Entry[];
  readonly mimetype: Entry;
  /** In reading order. */
  readonly documents: ReadonlyMap<Entry, ContentDocument>;
}

type FindEntry = (name: string) => Entry | undefined;

const MEDIA_TYPE = "application/epub+zip";
const CONTAINER = "META-INF/container.xml";
const FONT_OBFUSCATIONS = ["http://www.idpf.org/2008/embedding", "http://ns.adobe.com/pdf/enc#RC"];
/** What editors write when they were not told the language. */
const NO_LANGUAGE = /^(?:und|mul|unknown)?$/i;
const LONGEST_FIELD = 100;

/** Finds the content documents of a book, and refuses one that is encrypted or no EPUB. */
export async function openBook(bytes: Uint8Array): Promise<Book> {
  const entries = await readEntries(bytes);
  const byName = new Map(entries.map((entry) => [entry.name.normalize(), entry]));
  const find: FindEntry = (name) => byName.get(name.normalize());

  const mimetype = find("mimetype");
  if (!mimetype || !(await isOfEpub(mimetype)))
    throw badBook(`this ZIP archive is not an EPUB: it has no "mimetype" of ${MEDIA_TYPE}`);
  await refuseEncryption(find("META-INF/encryption.xml"));

  const documents = new Map<Entry, ContentDocument>();
  for (const packageDocument of await findPackages(find)) {
    for (const document of await readPackage(packageDocument, find))
      documents.set(document.entry, document);
  }
  return { entries, mimetype, documents };
}

async function isOfEpub(mimetype: Entry): Promise<boolean> {
  if (mimetype.record.uncompressedSize > LONGEST_FIELD) return false;
  return (await buffer(mimetype.read())).toString().trim() === MEDIA_TYPE;
}

async function refuseEncryption(declaration: Entry | undefined): Promise<void> {
  if (!declaration) return;
  const algorithms = new Set<string>();
  await scan(declaration, (element) => {
    if (element.name === "EncryptionMethod") algorithms.add(element.attribute("Algorithm") ?? "");
  });
  if ([...algorithms].some((algorithm) => !FONT_OBFUSCATIONS.includes(algorithm)))
    throw badBook("the book is encrypted (DRM), so its text cannot be read");
}

/** A book has one package document for each of its renditions. */
async function findPackages(find: FindEntry): Promise<Set<Entry>> {
  const container = find(CONTAINER);
  if (!container) throw badBook(`the book is damaged: it has no ${CONTAINER}`);
  const packages = new Set<Entry>();
  await scan(container, (element) => {
    const isPackage = /oebps-package|^$/.test(element.attribute("media-type") ?? "");
    if (element.name !== "rootfile" || !isPackage) return;
    const path = element.attribute("full-path") ?? "";
    const entry = follow(path, ".", find);
    if (!entry) throw badBook(`the book is damaged: it has no ${quote(path)}`);
    packages.add(entry);
  });
  if (packages.size === 0) throw badBook("the book is damaged: it names no package document");
  return packages;
}

async function readPackage(packageDocument: Entry, find: FindEntry): Promise<ContentDocument[]> {
  const formats = new Map<Entry, ReadableFormat>();
  const byId = new Map<string | undefined, Entry>();
  const spine: (string | undefined)[] = [];
  let language: string | undefined;
  await scan(packageDocument, (element, text) => {
    if (element.name === "itemref") spine.push(element.attribute("idref"));
    if (/^language$/i.test(element.name) && !NO_LANGUAGE.test(text)) language ??= text;
    const format = element.name === "item" && formatOfItem(element);
    if (!format) return;
    const href = element.attribute("href") ?? "";
    const entry = follow(href, posix.dirname(packageDocument.name), find);
    if (!entry) return;
    formats.set(entry, format);
    byId.set(element.attribute("id"), entry);
  });
  if (formats.size === 0)
    throw badBook(`the book is damaged: ${packageDocument.name} lists none of its pages`);
  const inOrder = new Set([...spine.flatMap((id) => byId.get(id) ?? []), ...formats.keys()]);
  return Array.from(inOrder, (entry) => ({
    entry,
    language,
    format: inLanguage(formats.get(entry)!, language),
  }));
}

function formatOfItem(item: XmlElement): ReadableFormat | undefined {
  if (item.attribute("properties")?.split(/\s+/).includes("nav")) return undefined;
  const type = item.attribute("media-type")?.trim().toLowerCase() ?? "";
  if (type === "application/xhtml+xml") return xml;
  return formatOfMediaType(type) === "html" ? html : undefined;
}

/** The entry that a URL names. Some books leave their URLs unescaped. */
function follow(url: string, folder: string, find: FindEntry): Entry | undefined {
  const at = (path: string): Entry | undefined => find(posix.resolve("/", folder, path).slice(1));
  return at(unescape(url.replace(/#.*/, ""))) ?? at(url);
}

/** Calls `visit` at the end of each element, with the start of the text that it ends in. */
async function scan(
  entry: Entry,
  visit: (element: XmlElement, text: string) => void,
): Promise<void> {
  let text = "";
  const scanner = new XmlScanner({
    doctype: () => undefined,
    open: () => (text = ""),
    characters: (piece) => (text = (text + piece.text).trimStart().slice(0, LONGEST_FIELD)),
    close: (element) => visit(element, text.trim()),
  });
  const decoder = new DocumentDecoder(encodingsFor({ options: {}, format: xml }));
  try {
    for await (const chunk of entry.read()) scanner.write(decoder.decode(chunk, false));
    scanner.write(decoder.decode(NO_BYTES, true));
    scanner.end();
  } catch (error) {
    throw withPlace(error, entry.name);
  }
}
