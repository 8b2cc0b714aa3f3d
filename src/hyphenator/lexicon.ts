import type { Kernel } from "../kernel/kernel.js";
import { Room } from "../kernel/terms.js";
import type { Language } from "../languages/language.js";
import { createAutomaton } from "../patterns/automaton.js";
import { findMatches, findRespellings, type Match } from "../patterns/matches.js";
import type { Pattern } from "../patterns/pattern.js";
import { PatternTrie } from "../patterns/trie.js";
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

const stockLexicons = new WeakMap<Language, Lexicon>();

/** The patterns and exceptions of one language, with a user's edits. */
export class Lexicon {
  private readonly trie: PatternTrie;
  private readonly weigher: Weigher | undefined;
  private readonly kernels = new Map<CharacterTable, Kernel>();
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
    this.kernels.clear();
    this.tables.clear();
  }

  /** Good until the next edit. */
  characterTable(extra: string | true): CharacterTable {
    const table = this.tables.get(extra) ?? new CharacterTable(this.trie, extra);
    this.tables.set(extra, table);
    return table;
  }

  /** The kernel that finds words by one of the tables, and applies the patterns. Good until the next edit. */
  kernel(table: CharacterTable): Kernel {
    let kernel = this.kernels.get(table);
    if (!kernel) {
      kernel = createAutomaton(this.trie, (code) => table.at(String.fromCodePoint(code), 0));
      this.kernels.set(table, kernel);
    }
    return kernel;
  }

  /** Fills in the word's weights and spelling changes. */
  weigh(word: Word, table: CharacterTable): void {
    if (this.weigher) {
      this.weigher.weigh(word);
    } else if (applyPatterns(this.kernel(table), word)) {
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

/** Returns whether a pattern that changes spelling matched. */
function applyPatterns({ letters, weights, exports }: Kernel, word: Word): boolean {
  // Only a plug-in can ask about a word that is too long, and the rest of it gets no breaks.
  const count = Math.min(word.length + 2, Room.Units);
  for (let index = 0; index < count; index++) letters[index] = word.letters[index]!;
  const mayRespell = exports.weigh(count) !== 0;
  for (let gap = 0; gap <= count; gap++) word.weights[gap] = weights[gap]!;
  return mayRespell;
}
