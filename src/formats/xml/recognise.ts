import { NO_PROSE, vocabularyOf } from "./vocabularies.js";
import type { Vocabulary } from "./vocabulary.js";
import { XmlScanner } from "./xml-scanner.js";

/** Whether the start of a document shows it to be of a vocabulary that we know to have prose. */
export function isKnownProseXml(head: string): boolean {
  let doctype = "";
  let found: Vocabulary | undefined;
  const ignore = (): void => undefined;
  new XmlScanner({
    doctype: (declaration) => (doctype ||= declaration),
    open(element) {
      const { parent } = element;
      if (!parent || parent.namespace === element.namespace || parent.name === "RDF") {
        found ??= vocabularyOf(element, undefined, doctype);
      }
    },
    close: ignore,
    characters: ignore,
  }).write(head);
  return found !== undefined && found !== NO_PROSE;
}
