import type { Language } from "../languages/language.js";
import { Automaton } from "./automaton.js";
import { findMatches, findRespellings, type Match } from "./patterns/matches.js";
import type { Pattern } from "./patterns/pattern.js";
import { PatternTrie } from "./patterns/trie.js";
import { CharacterTable } from "./characters.js";
import type { Word } from "./word.js";

/** A pattern or exception to add, or the key of a pattern to remove. */
export type Edit = Pattern | string;

/** A way to apply patterns other than Liang's. */
export interface Weigher {
  /** Fills in the word's weights, spelling changes and compound gaps. */
  weigh(word: Word): void;
  /** The patterns that had a say. */
  matches(word: Word): Match[];
}

/** A dictionary may bring its own way to apply its patterns, which thus stays out of other bundles. */
export interface Dictionary extends Language {
  readonly createWeigher?: (trie: PatternTrie) => Weigher;
}

/** A stock lexicon lives for ever, and each table that it keeps may have a kernel with it. */
const MOST_TABLES = 16;

const stockLexicons = new WeakMap<Language, Lexicon>();

/** The patterns and exceptions of one language, with a user's edits. */
export class Lexicon {
  private readonly trie: PatternTrie;
  private readonly weigher: Weigher | undefined;
  private automata = new WeakMap<CharacterTable, Automaton>();
  private readonly tables = new Map<string | true, CharacterTable>();

  constructor(readonly language: Dictionary) {
    this.trie = new PatternTrie(language.patterns);
    this.weigher = language.createWeigher?.(this.trie);
  }

  /** The one unedited lexicon of a language, which all hyphenators share and keep warm. */
  static stock(language: Language): Lexicon {
    const lexicon = stockLexicons.get(language) ?? new Lexicon(language);
    stockLexicons.set(language, lexicon);
    return lexicon;
  }

  get hasRespellings(): boolean {
    return this.trie.hasRespellings;
  }

  edit(edits: readonly Edit[]): void {
    for (const edit of edits) {
      if (typeof edit === "string") this.trie.remove(edit);
      else this.trie.add(edit);
    }
    this.automata = new WeakMap();
    this.tables.clear();
  }

  /** Good until the next edit. */
  characterTable(extra: string | true): CharacterTable {
    let table = this.tables.get(extra);
    if (!table) {
      if (this.tables.size === MOST_TABLES) this.tables.clear();
      this.tables.set(extra, (table = new CharacterTable(this.trie, extra)));
    }
    return table;
  }

  /** It finds words by one of the tables. Good until the next edit. */
  automaton(table: CharacterTable): Automaton {
    let automaton = this.automata.get(table);
    if (!automaton) {
      automaton = new Automaton(this.trie, (code) => table.of(code));
      this.automata.set(table, automaton);
    }
    return automaton;
  }

  /** Fills in the word's weights and spelling changes. */
  weigh(word: Word, table: CharacterTable): void {
    if (this.weigher) {
      this.weigher.weigh(word);
    } else if (this.automaton(table).weigh(word.letters, word.length + 2, word.weights)) {
      word.respellings = findRespellings(this.matches(word));
    }
    if (word.isAllCapitals) {
      for (const respelling of word.respellings?.values() ?? []) {
        respelling.before = respelling.before.toUpperCase();
        respelling.after = respelling.after.toUpperCase();
      }
    }
  }

  matches(word: Word): Match[] {
    return this.weigher?.matches(word) ?? findMatches(this.trie, word.letters, word.length + 2);
  }
}
