import { countWhile } from "../../../arrays.js";
import { LEFT_ALONE } from "../../../options/scope.js";
import type { OutlineSink } from "../../markup/outline.js";
import type { Place } from "../../reader.js";
import type { Range } from "./lines.js";

/** Passes prose on, and marks what lies in the kept ranges as left alone. `strip` still sees that text. */
export class DialectSink implements OutlineSink {
  /** What to add to an offset in the source to get one in the text that was scanned. */
  shift = 0;

  constructor(
    private readonly sink: OutlineSink,
    private readonly kept: readonly Range[],
  ) {}

  text(text: string, start: number, place: Place): void {
    const origin = start + this.shift;
    let done = 0;
    for (let index = this.rangeAfter(origin); done < text.length; index++) {
      const range = this.kept[index];
      const from = range ? Math.min(range[1] - origin, text.length) : text.length;
      if (from > done) this.sink.text(text.slice(done, from), start + done, place);
      if (!range || from === text.length) return;
      done = Math.max(done, from);
      const to = range[2] - origin;
      this.sink.text(text.slice(done, to), start + done, leftAlone(place, range));
      done = to;
    }
  }

  reference(text: string, start: number, end: number, place: Place): void {
    const origin = start + this.shift;
    const range = this.kept[this.rangeAfter(origin)];
    const isKept = range !== undefined && range[1] <= origin;
    this.sink.reference(text, start, end, isKept ? leftAlone(place, range) : place);
  }

  marker(character: string): void {
    this.sink.marker(character);
  }

  /** The index of the first range that ends after `offset`. */
  private rangeAfter(offset: number): number {
    return countWhile(this.kept, ([, , end]) => end <= offset);
  }
}

function leftAlone({ notation, keptBy }: Place, [name]: Range): Place {
  return { scope: LEFT_ALONE, notation, keptBy: keptBy ?? name };
}
