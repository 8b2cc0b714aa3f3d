import type { Notation } from "../../outputs/writer.js";
import { Outline } from "../markup/outline.js";
import { compileRules } from "../markup/rules.js";
import type { ProseSink, ReadableFormat, Reader, ReaderContext } from "../reader.js";
import text from "../text.js";
import { Fields } from "./fields.js";
import { JsonProse } from "./json-prose.js";
import { JsonScanner } from "./scanner.js";

class JsonReader implements Reader {
  private readonly scanner: JsonScanner;

  constructor(
    private readonly sink: ProseSink,
    private readonly context: ReaderContext,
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
    this.prose.end(this.context.warn);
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
      const fields = names.length > 0 ? new Fields(names) : undefined;
      return (sink, context) => {
        const outline = new Outline(sink, context, rules);
        return new JsonReader(sink, context, new JsonProse(outline, fields, notation));
      };
    },
  };
}

export function escapeString(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
