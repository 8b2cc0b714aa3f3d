import { usingOption } from "../../errors.js";
import type { Notation } from "../../outputs/writer.js";
import { Outline } from "../markup/outline.js";
import { compileRules } from "../markup/rules.js";
import type { ProseSink, ReadableFormat, Reader } from "../reader.js";
import text from "../text.js";
import { Fields } from "./fields.js";
import { JsonProse, type JsonRules } from "./json-prose.js";
import { JsonScanner } from "./scanner.js";

class JsonReader implements Reader {
  private readonly scanner: JsonScanner;

  constructor(
    private readonly sink: ProseSink,
    private readonly prose: JsonProse,
  ) {
    this.scanner = new JsonScanner(prose);
  }

  get settled(): number {
    return Math.min(this.scanner.settled, this.prose.heldFrom);
  }

  write(chunk: string): void {
    this.sink.source(chunk);
    this.scanner.write(chunk);
  }

  end(): void {
    this.scanner.end();
    this.prose.end();
  }
}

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
      return (sink, context) =>
        new JsonReader(sink, new JsonProse(new Outline(sink, context, rules), context, json));
    },
  };
}

export function escapeString(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
