import type { WordObserver } from "../word/index.js";
import { breakMark } from "../word/break-mark.js";
import type { Mark } from "../word/marks.js";
import { leadToSource, type Passage } from "../formats/passage.js";
import type { Place, ProseSink } from "../formats/reader.js";
import { SourceMap } from "../formats/source-map.js";
import type { Reason } from "../prose/guesses.js";
import type { Syntax } from "../prose/spans.js";
import type { Style } from "../prose/style.js";
import { ProseScanner } from "../prose/scanner.js";
import { EXISTING_BREAK } from "../unicode.js";
import { PLAIN_NOTATION, type Writer } from "../outputs/writer.js";
import type { KeptReport } from "./kept-report.js";
import type { Splicer } from "./splicer.js";

/** What is done to the prose of a document. */
export interface Task extends ProseSink {
  /** Does what can be done so far. Returns the source offset from which it may yet change things. */
  advance(isFinal: boolean): number;
}

/** A reader that reports a whole document at once has it scanned in pieces of about this length. */
const BATCH_LENGTH = 1 << 17;

/** Gives prose to the prose scanner, and puts the marks that come back at their places in the source. */
export class Hyphenating implements Task {
  private readonly scanner: ProseScanner;
  private readonly map = new SourceMap();
  /** How much prose the prose scanner has dropped; its positions count from there. */
  private base = 0;
  private sourceEnd = 0;
  private style: Style | undefined;
  private keptBy: Reason | undefined;
  private readonly report: KeptReport | undefined;
  private readonly existingBreaks: { position: number; start: number; mark: Mark }[] = [];
  private nextExistingBreak = 0;

  constructor(
    private readonly splicer: Splicer,
    syntax: Syntax,
    private readonly writer: Writer<unknown>,
    observer: WordObserver,
    startReport?: (map: SourceMap) => KeptReport,
  ) {
    const report = (this.report = startReport?.(this.map));
    this.scanner = new ProseScanner(
      syntax,
      observer,
      report && ((name, text, position) => report.add(name, text, this.base + position)),
    );
  }

  source(text: string): void {
    this.splicer.add(text);
  }

  text(text: string, start: number, place: Place): void {
    if (this.map.length - this.base > BATCH_LENGTH) this.advance(false);
    this.map.add(
      "literal",
      text.length,
      start,
      (this.sourceEnd = start + text.length),
      place.notation,
    );
    this.scanner.add(text, (this.style = place.scope.style), (this.keptBy = place.keptBy));
  }

  reference(text: string, start: number, end: number, place: Place): void {
    this.map.addReference(text, start, (this.sourceEnd = end), place.notation);
    this.scanner.add(text, (this.style = place.scope.style), (this.keptBy = place.keptBy));
  }

  marker(character: string): void {
    this.map.add("marker", character.length, this.sourceEnd, this.sourceEnd, PLAIN_NOTATION);
    this.scanner.add(character, this.style, this.keptBy);
  }

  passage(passage: Passage, { notation }: Place): void {
    this.sourceEnd = this.map.addPassage(passage, this.sourceEnd, notation);
    this.scanner.add(passage.prose, this.style, this.keptBy);
  }

  existingBreak(pre: string, post: string, replace: string, start: number): void {
    this.existingBreaks.push({
      position: this.map.length,
      start,
      mark: breakMark(pre, post, replace, "author"),
    });
    this.marker(EXISTING_BREAK);
    this.sourceEnd = start + replace.length;
  }

  advance(isFinal: boolean): number {
    const { scanner, map, base } = this;
    const scanned = scanner.scan(isFinal);
    const { heldFrom } = scanner;
    const placed = this.placeMarks(heldFrom);
    const settled = base + Math.min(scanned, heldFrom);
    this.placeExistingBreaks(settled);
    if (isFinal) {
      this.report?.flush();
      return Infinity;
    }

    this.existingBreaks.splice(0, this.nextExistingBreak);
    this.nextExistingBreak = 0;
    scanner.drop(scanned, placed);
    this.base += scanned;
    map.forgetBefore(settled);
    return settled < map.length ? map.startOf(settled) : Infinity;
  }

  /** Places the marks that can no longer change, and returns how many those are. */
  private placeMarks(heldFrom: number): number {
    const { positions, groups } = this.scanner.marks;
    let placed = 0;
    for (const { mark, end } of groups) {
      while (placed < end) {
        const position = positions[placed]!;
        if (position > heldFrom || (position === heldFrom && mark.kind !== "wordEnd"))
          return placed;
        this.placeExistingBreaks(this.base + position);
        const count = this.placePlainBreaks(mark, placed, end, heldFrom);
        if (count === 0) this.place(this.base + position, mark);
        placed += count || 1;
      }
    }
    return placed;
  }

  /** Most marks are plain breaks in literal text, and go out in batches. Returns how many did. */
  private placePlainBreaks(mark: Mark, first: number, groupEnd: number, heldFrom: number): number {
    if (mark.kind !== "break" || mark.replace !== "" || !this.writer.plainBreak) return 0;
    const { map, base, splicer } = this;
    const { marks } = this.scanner;
    const { positions } = marks;
    const before = base + positions[first]! - 1;
    const { kind, start, end, sourceStart, notation } = map.at(before);
    if (kind !== "literal" || notation.allows) return 0;

    const insertion = this.writer.plainBreak(notation, mark.isHyphenless);
    const { passage, start: passageStart } = map.passageAt(before);
    const limit = passage ? passageStart + passage.prose.length : end;
    let last = marks.indexAfter(Math.min(limit - base, heldFrom - 1), first + 1, groupEnd);
    if (passage) last = leadToSource(passage, passageStart - base, positions, first, last);
    splicer.insertAll(
      insertion,
      positions,
      first,
      last,
      passage?.origin ?? base - start + sourceStart,
    );
    return last - first;
  }

  private place(position: number, mark: Mark): void {
    const { map } = this;
    const end = position + mark.replace.length;
    if (mark.kind === "word" || end > position) {
      // Markup inside the replaced text would be lost with it.
      if (end > position && !map.isUnbroken(position, end)) return;
      const start = map.startOf(position);
      this.splice(start, end > position ? map.endBefore(end) : start, mark, position);
    } else {
      // A mark between two pieces of a word goes with the first.
      const segment = map.at(position - 1);
      if (mark.kind === "break" && segment.kind !== "literal" && position < segment.end) return;
      const offset = map.endBefore(position);
      this.splice(offset, offset, mark, position - 1);
    }
  }

  private splice(start: number, end: number, mark: Mark, position: number): void {
    const { notation } = this.map.at(position);
    const { isInvisible } = this.writer;
    const mayDisturb = mark.kind === "break" || (mark.kind === "tie" && !isInvisible);
    const isAllowedAt = (offset: number): boolean =>
      notation.allows?.(...this.splicer.around(offset), isInvisible && start === end) ?? true;
    if (!mayDisturb || (isAllowedAt(start) && isAllowedAt(end)))
      this.splicer.replace(start, end, mark, notation);
  }

  private placeExistingBreaks(before: number): void {
    for (; this.nextExistingBreak < this.existingBreaks.length; this.nextExistingBreak++) {
      const { position, start, mark } = this.existingBreaks[this.nextExistingBreak]!;
      if (position >= before) return;
      this.splicer.replace(start, start + mark.replace.length, mark, PLAIN_NOTATION);
    }
  }
}
