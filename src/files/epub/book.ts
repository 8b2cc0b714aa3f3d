import { buffer } from "node:stream/consumers";
import { quote, type Warning } from "../../errors.js";
import type { XmlElement } from "../../formats/xml/xml-element.js";
import { badBook, type Entry, readEntries } from "./archive.js";
import { type FindEntry, follow, LONGEST_FIELD, scan } from "./metadata.js";
import { type ContentDocument, readPackage } from "./package-document.js";

export interface Book {
  /** All entries, in the order of the archive. */
  readonly entries: readonly Entry[];
  readonly mimetype: Entry;
  /** In reading order. */
  readonly documents: ReadonlyMap<Entry, ContentDocument>;
  readonly isSigned: boolean;
  /** About the pages that cannot be read. */
  readonly warnings: readonly Warning[];
}

export const SIGNATURES = "META-INF/signatures.xml";
const MEDIA_TYPE = "application/epub+zip";
const CONTAINER = "META-INF/container.xml";
const APPLE_OPTIONS = "META-INF/com.apple.ibooks.display-options.xml";
const FONT_OBFUSCATIONS = ["http://www.idpf.org/2008/embedding", "http://ns.adobe.com/pdf/enc#RC"];

/** Finds the content documents of a book, and refuses one that is encrypted or no EPUB. */
export async function openBook(bytes: Uint8Array): Promise<Book> {
  const entries = await readEntries(bytes);
  const byName = new Map(entries.map((entry) => [entry.name.normalize(), entry]));
  const find: FindEntry = (name) => byName.get(name.normalize());

  const mimetype = find("mimetype");
  if (!mimetype || !(await isOfEpub(mimetype)))
    throw badBook(`this ZIP archive is not an EPUB: it has no "mimetype" of ${MEDIA_TYPE}`);
  if (await hasElement(find("META-INF/encryption.xml"), isEncryption))
    throw badBook("the book is encrypted (DRM), so its text cannot be read");
  const isSigned = await hasElement(find(SIGNATURES), ({ name }) => name === "Signature");
  const isFixed = await hasElement(
    find(APPLE_OPTIONS),
    (element, text) => element.attribute("name") === "fixed-layout" && text === "true",
  );

  const documents = new Map<Entry, ContentDocument>();
  const warnings: Warning[] = [];
  for (const packageDocument of await findPackages(find)) {
    const rendition = await readPackage(packageDocument, find, isFixed);
    for (const document of rendition.documents) documents.set(document.entry, document);
    warnings.push(...rendition.warnings);
  }
  return { entries, mimetype, documents, isSigned, warnings };
}

async function isOfEpub(mimetype: Entry): Promise<boolean> {
  if (mimetype.record.uncompressedSize > LONGEST_FIELD) return false;
  return (await buffer(mimetype.read())).toString().trim() === MEDIA_TYPE;
}

function isEncryption(element: XmlElement): boolean {
  const algorithm = element.attribute("Algorithm") ?? "";
  return element.name === "EncryptionMethod" && !FONT_OBFUSCATIONS.includes(algorithm);
}

async function hasElement(
  entry: Entry | undefined,
  matches: (element: XmlElement, text: string) => boolean,
): Promise<boolean> {
  let isFound = false;
  if (entry) await scan(entry, (element, text) => (isFound ||= matches(element, text)));
  return isFound;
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
