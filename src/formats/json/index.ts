import type { Notation } from "../../outputs/writer.js";
import type { ReadableFormat } from "../reader.js";
import { escapeString, jsonFormat } from "./reader.js";

/** JSON's own way to make a character visible is an escape, which every parser decodes. */
const JSON_NOTATION: Notation = {
  entities: { softHyphen: "\\u00ad", noBreakSpace: "\\u00a0" },
  isMarkup: false,
  escape: escapeString,
};

/** JSON, NDJSON and JSON Feed. */
const json: ReadableFormat = jsonFormat(JSON_NOTATION);

export default json;
