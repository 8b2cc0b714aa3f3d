import { usingOption } from "../../errors.js";
import type { Notation } from "../../outputs/writer.js";
import { Outline } from "../markup/outline.js";
import { compileRules } from "../markup/rules.js";
import type { ReadableFormat } from "../reader.js";
import text from "../text.js";
import { Fields } from "./fields.js";
import { JsonProse, type JsonRules } from "./json-prose.js";
import { JsonScanner } from "./scanner.js";

/** The JSON format, with `notation` as the way to write inside its strings. */
export function jsonFormat(notation: Notation): ReadableFormat {
  return {
    name: "json",
    // The document is markup, though its strings know no character references.
    notation: { ...notation, isMarkup: true },
    syntax: text.syntax,
    prepare(options) {
      const rules = compileRules(options);
      const names = [options.fields ?? []].flat();
      const json: JsonRules = {
        notation,
        fields: names.length > 0 ? usingOption(["fields"], () => new Fields(names)) : undefined,
        langPath: options.langField ? options.langField.split(".") : undefined,
        marksHeadings: (options.headings ?? "all") !== "all",
      };
      return (sink, context) => {
        const prose = new JsonProse(new Outline(sink, context, rules), context, json);
        const scanner = new JsonScanner(prose);
        return {
          get settled() {
            return Math.min(scanner.settled, prose.heldFrom);
          },
          write(chunk) {
            sink.source(chunk);
            scanner.write(chunk);
          },
          end() {
            scanner.end();
            prose.end();
          },
        };
      };
    },
  };
}

export function escapeString(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
