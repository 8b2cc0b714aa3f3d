// The user's work is the text of a word list. Its corrections are the entries that differ from
// those of the list with which the page was made.

import type { MarkedBreak, MarkedWord } from "../../inspect/marked-text.js";
import { withoutElision } from "../../inspect/position.js";
import { isPlainList } from "../../options/lists/lines.js";
import { covers, entriesFor, slotOf } from "../../options/lists/sections.js";
import { type ListEntry, readEntries, spellList } from "../../options/lists/word-list.js";
import { Exception, ExceptionTable, keyOf } from "../../word/exception-table.js";
import { breaksBy, toException, toggled } from "./breaks.js";
import { ListText } from "./list-text.js";

/** What the browser keeps between visits. */
export interface Work {
  /** The list that the page was made with, the list as it is now, and as it was last saved. */
  made: string;
  text: string;
  saved: string;
}

export class Corrections {
  changes: ListEntry[] = [];
  private readonly made: ListText;
  private list: ListText;
  private saved: string;
  /** The list's entries for each language. */
  private readonly tables = new Map<string, ExceptionTable>();

  /** `languages` are those of the book. */
  constructor(
    made: string,
    private readonly languages: readonly string[],
  ) {
    this.list = this.made = new ListText(made);
    this.saved = made;
  }

  get work(): Work {
    return { made: this.made.text, text: this.list.text, saved: this.saved };
  }

  get isUnsaved(): boolean {
    return this.list.text !== this.saved;
  }

  /** Takes up earlier work. If the page was made anew with another list, that list's own edits win. */
  resume({ made, text, saved }: Work): void {
    if (made === this.made.text) {
      this.saved = saved;
      this.use(new ListText(text));
      return;
    }
    const work = new ListText(text);
    const carried = [made, saved].flatMap((earlier) => {
      const before = new ListText(earlier);
      return work.changedFrom(before).filter((it) => this.made.textFor(it) === before.textFor(it));
    });
    this.use(this.made.with([...new Map(carried.map((it) => [slotOf(it), it])).values()]));
  }

  /**
   * Goes on with a saved file, to which the corrections that it lacks are added. `mayLose` is asked
   * about the entries that would be lost. Returns whether the file was taken.
   */
  open(text: string, name: string, mayLose: (lost: ListEntry[]) => boolean): boolean {
    const file = new ListText(
      isPlainList(text) ? text : `${spellList(readEntries(text, name))}\n`,
      name,
    );
    const added = this.changes.filter((entry) => !file.entries.has(slotOf(entry)));
    const merged = file.with(added);
    // A file may well correct an entry of the page's own list, but not drop it.
    const lost = this.list
      .changedFrom(merged)
      .filter((entry) => this.isChange(entry) || !merged.entries.has(slotOf(entry)));
    if (lost.length > 0 && !mayLose(lost)) return false;
    this.saved = file.text;
    this.use(merged);
    return true;
  }

  /** The text for the file, which now counts as saved. */
  save(): string {
    return (this.saved = this.list.text);
  }

  /** The correction that applies to a word, and the offset in the word from which it does. */
  find(word: Pick<MarkedWord, "text" | "language">): [ListEntry, start: number] | undefined {
    if (this.changes.length === 0) return undefined;
    const table = this.tableOf(word.language);
    for (const part of new Set([word.text, withoutElision(word.text)])) {
      const key = keyOf(part);
      const entry = (table.wordFor(key) ?? table.stemFor(key, undefined)) as ListEntry | undefined;
      if (entry) return this.isChange(entry) ? [entry, word.text.length - part.length] : undefined;
    }
    return undefined;
  }

  breaksOf(word: MarkedWord): readonly MarkedBreak[] {
    const found = word.isFixed ? undefined : this.find(word);
    return found ? breaksBy(found[0], word, found[1]) : word.breaks;
  }

  /** Adds a break at an offset, or removes the one that is there. */
  toggle(word: MarkedWord, offset: number): void {
    const entry = this.entryFor(word, toggled(this.breaksOf(word), word, offset));
    const before = this.list;
    this.undo(entry);
    const isUndone = toException(word.text, this.breaksOf(word)) === entry.text;
    if (!isUndone) this.use(before.with([entry]));
  }

  /** Lists a word with the breaks that it has, so that it is no suspect any more. */
  accept(word: MarkedWord): void {
    this.use(this.list.with([this.entryFor(word, this.breaksOf(word))]));
  }

  undo(entry: Exception): void {
    const original = this.made.entries.get(slotOf(entry));
    const list = original ? this.list.with([original]) : this.list.without(entry);
    this.use(list.text.trimEnd() === this.made.text.trimEnd() ? this.made : list);
  }

  private entryFor({ text, language }: MarkedWord, breaks: readonly MarkedBreak[]): Exception {
    return new Exception(toException(text, breaks), this.sectionFor(language), language === "ca");
  }

  /** The list's most exact section for a language, or else a new one. It covers no other language of the book. */
  private sectionFor(language: string): string {
    const isOwn = (section: string): boolean =>
      covers(section, language) &&
      this.languages.every((it) => it === language || !covers(section, it));
    const sections = new Set(Array.from(this.list.entries.values(), (it) => it.language ?? ""));
    const known = [...sections].filter(Boolean).sort((a, b) => b.length - a.length);
    return [...known, language.split("-")[0]!].find(isOwn) ?? language;
  }

  private isChange(entry: ListEntry): boolean {
    return this.made.textFor(entry) !== entry.text;
  }

  private tableOf(language: string): ExceptionTable {
    if (!this.tables.has(language)) {
      const entries = entriesFor([...this.list.entries.values()], language);
      this.tables.set(language, new ExceptionTable(entries));
    }
    return this.tables.get(language)!;
  }

  private use(list: ListText): void {
    this.list = list;
    this.changes = list.changedFrom(this.made);
    this.tables.clear();
  }
}
