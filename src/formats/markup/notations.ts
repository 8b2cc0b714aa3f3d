import type { Notation } from "../../outputs/writer.js";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>]/g, (special) => ESCAPES[special]!);
}

export const HTML_NOTATION: Notation = {
  entities: { softHyphen: "&shy;", noBreakSpace: "&nbsp;" },
  isMarkup: true,
  wordBreak: "<wbr>",
  escape: escapeMarkup,
};

/** XML knows no `&shy;` unless a DTD declares it. */
export const XML_NOTATION: Notation = {
  entities: { softHyphen: "&#173;", noBreakSpace: "&#160;" },
  isMarkup: true,
  escape: escapeMarkup,
};

export const CDATA_NOTATION: Notation = {
  isMarkup: true,
  escape: (text) => text.replaceAll("]]>", "]]]]><![CDATA[>"),
};

/** For a syntax that lies in another: a user's mark is escaped for the inner one first. */
export function nestedIn(outer: Notation, escape: Notation["escape"]): Notation {
  return { ...outer, escape: (text) => outer.escape(escape(text)) };
}
