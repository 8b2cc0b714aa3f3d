// Tells from the start of an XML document what kind it is.

import { vocabularyOf } from "./vocabularies.js";
import type { Vocabulary } from "./vocabulary.js";
import type { XmlElement } from "./xml-element.js";
import { XmlScanner } from "./xml-scanner.js";

/** What the start of a document shows. */
export interface XmlKind {
  /** Such as "FB2" or "ICML (InCopy)". */
  readonly name: string;
  /**
   * - `prose` is a page, an article or a feed, `book` an e-book, and `strings` an app's catalogue.
   * - `data` has no vocabulary, so reading it would put breaks into what programs read.
   * - `nothing` passes through unchanged, as a drawing or a sitemap does.
   */
  readonly holds: "prose" | "book" | "strings" | "data" | "nothing";
}

/** XML for programs, by a test of its root, written as `namespace name attribute… child… `. */
const DATA_FORMATS: [name: string, root: RegExp][] = [
  ["ICML (InCopy)", /^ (?:Document|SnippetRoot)\b.* DOMVersion\b/],
  ["IDML (InDesign)", /^http:\/\/ns\.adobe\.com\/AdobeInDesign\//],
  ["flat OpenDocument", /^urn:oasis:names:tc:opendocument:/],
  [
    "Microsoft Office XML",
    /^(?:http:\/\/schemas\.(?:openxmlformats\.org|microsoft\.com\/office)\/|urn:schemas-microsoft-com:office:)/,
  ],
  ["Scribus document", /^ SCRIBUS/],
  ["TTML subtitles", /^http:\/\/www\.w3\.org\/(?:ns\/ttml|2006\/\d+\/ttaf1) /],
  ["TMX translation memory", /^\S* tmx /],
  ["Qt translations or form", /^ (?:TS|ui)\b.* version\b/],
  [".NET resources", /^ root .*\bresheader\b/],
  ["XAML", /^http:\/\/schemas\.microsoft\.com\/(?:winfx|dotnet\/\d+\/maui)\b/],
  ["Android manifest or layout", /^ (?!resources )\S+ .*\bxmlns:android\b/],
  ["property list", /^ plist /],
  [
    "Maven project",
    /^http:\/\/maven\.apache\.org\/(?:POM|SETTINGS)\/|^ project .*\bmodelVersion\b/,
  ],
  [
    "MSBuild project",
    /^http:\/\/schemas\.microsoft\.com\/developer\/msbuild\/|^ Project .*\bSdk\b/,
  ],
  [
    "SOAP or WSDL",
    /^http:\/\/(?:schemas\.xmlsoap\.org\/|www\.w3\.org\/(?:2003\/05\/soap|ns\/wsdl))/,
  ],
  ["RELAX NG schema", /^http:\/\/relaxng\.org\/ns\//],
  ["GPX or KML map data", /^\S* (?:gpx|kml) /],
];

/** The kind of XML that starts with `head`, if we know it. */
export function kindOfXml(head: string): XmlKind | undefined {
  let doctype = "";
  let vocabulary: Vocabulary | undefined;
  let root: XmlElement | undefined;
  const children: string[] = [];
  const ignore = (): void => undefined;
  new XmlScanner({
    doctype: (declaration) => (doctype ||= declaration),
    open(element) {
      const { parent } = element;
      root ??= element;
      if (parent === root) children.push(element.name);
      if (!parent || parent.namespace === element.namespace || parent.name === "RDF")
        vocabulary ??= vocabularyOf(element, undefined, doctype);
    },
    close: ignore,
    characters: ignore,
  }).write(head);

  if (!root) return undefined;
  if (vocabulary) {
    const { name, holds = "prose" } = vocabulary;
    return { name: holds === "nothing" ? root.name : name, holds };
  }
  // With no elements in it, a paragraph means the same in any vocabulary.
  if (root.name === "p" && children.length === 0) return { name: "a paragraph", holds: "prose" };
  const summary = [root.namespace, root.name, ...root.attributeNames, ...children, ""].join(" ");
  const name = DATA_FORMATS.find(([, test]) => test.test(summary))?.[0];
  return name === undefined ? undefined : { name, holds: "data" };
}
