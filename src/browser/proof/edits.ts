import type { MarkedBreak, MarkedWord } from "../../inspect/marked-text.js";
import { withoutElision } from "../../inspect/position.js";
import { fold } from "../../unicode.js";
import { offsetOf } from "../parts/column.js";

const graphemes = new Intl.Segmenter();

/** An exception holds for a word in any case and any language, and so does an edit. */
export function keyOf({ text }: Pick<MarkedWord, "text">): string {
  return fold(text);
}

/** The offsets in a word at which an exception can put a break. */
export function gapsOf({ text, leftMin, rightMin, isFixed }: MarkedWord): number[] {
  if (isFixed) return [];
  return Array.from(graphemes.segment(text), ({ index }) => index).filter(
    (at) =>
      Array.from(text.slice(0, at)).length >= leftMin &&
      Array.from(text.slice(at)).length >= rightMin,
  );
}

/** A word as an exception is written: `hon-our`, `zu{k-}{k}{ck}er`. */
export function toException(text: string, breaks: readonly MarkedBreak[]): string {
  let written = "";
  let position = 0;
  for (const it of breaks) {
    const index = typeof it === "number" ? it : it.index;
    written += text.slice(position, index);
    written += typeof it === "number" ? "-" : `{${it.pre}}{${it.post}}{${it.replace}}`;
    position = typeof it === "number" ? it : index + it.replace.length;
  }
  return fold(written + text.slice(position));
}

/** The user's changes to the breaks. */
export class Edits {
  /** By key: the word that was clicked, and its new breaks. */
  readonly changes = new Map<string, { word: MarkedWord; breaks: MarkedBreak[] }>();

  breaksOf = (word: MarkedWord): readonly MarkedBreak[] => {
    const own = this.changes.get(keyOf(word));
    const stem = own ? word.text : withoutElision(word.text);
    const change = own ?? this.changes.get(fold(stem));
    if (!change || word.isFixed) return word.breaks;
    const gaps = gapsOf({ ...word, text: stem });
    const shift = word.text.length - stem.length;
    return change.breaks
      .filter((it) => gaps.includes(offsetOf(it)))
      .map((it) => (typeof it === "number" ? it + shift : { ...it, index: it.index + shift }));
  };

  /** Adds a break at an offset, or removes the one that is there. */
  toggle(word: MarkedWord, offset: number): void {
    const before = this.breaksOf(word);
    // A break that changes the spelling comes back as it was, and takes the place of any inside it.
    const added = word.breaks.find((it) => offsetOf(it) === offset) ?? offset;
    const breaks = before.some((it) => offsetOf(it) === offset)
      ? before.filter((it) => offsetOf(it) !== offset)
      : [...before.filter((it) => !overlap(it, added)), added].sort(
          (a, b) => offsetOf(a) - offsetOf(b),
        );
    this.changes.delete(keyOf(word));
    const isUndone = toException(word.text, breaks) === toException(word.text, this.breaksOf(word));
    if (!isUndone) this.changes.set(keyOf(word), { word, breaks });
  }

  /** A file of exceptions: the changes, and those of the `earlier` ones that they leave in force. */
  toFile(earlier: readonly string[]): string {
    const lettersOf = (exception: string): string =>
      exception.normalize().replace(/\{.*?\}\{.*?\}\{(.*?)\}|[-\u00ad\u2010]/g, "$1");
    const kept = earlier.filter((it) => !this.changes.has(keyOf({ text: lettersOf(it) })));
    const changed = Array.from(this.changes.values(), (it) => toException(it.word.text, it.breaks));
    return [...kept, ...changed].map((it) => `${it}\n`).join("");
  }
}

function overlap(a: MarkedBreak, b: MarkedBreak): boolean {
  const spanOf = (it: MarkedBreak): [number, number] =>
    typeof it === "number" ? [it, it] : [it.index, it.index + it.replace.length];
  const [[start, end], [otherStart, otherEnd]] = [spanOf(a), spanOf(b)];
  return start <= otherEnd && otherStart <= end;
}
