import { type OptionPath, spellPath, usingOption } from "../../errors.js";
import { normaliseTag } from "../../languages/tags.js";
import { Exception, ExceptionTable, Rank } from "../../word/exception-table.js";
import { HEADING, inOurSpelling, plainSyntax } from "./lines.js";
import { covers } from "./sections.js";
import { ListEntry, readEntriesWith } from "./word-list.js";

/** A shorter list is quick to compile, and not worth remembering. */
const LONG_LIST = 200;
const REMEMBERED = 4;
/** "#tag" is a word here and not a comment, since `characters` can make "#" a letter. */
const ONE_WORD = /^(?!#+$)[^\s%[\\]+$/;

/** The last long lists. A server makes a stream for each request, and a build changes `lang` for each page. */
const recent: CompiledExceptions[] = [];

/** One `exceptions` option, compiled once for all languages. */
export class CompiledExceptions {
  readonly entries: readonly ListEntry[];
  /** By section, with the weakest first. The second has the dots as letters. */
  private readonly tables: Map<string, ExceptionTable>[] = [];

  private constructor(
    readonly lists: readonly string[],
    private readonly path: OptionPath,
    private readonly rank: Rank,
    syntaxOf: typeof plainSyntax,
  ) {
    this.entries = readExceptions(lists, path, syntaxOf);
  }

  static of(
    lists: readonly string[],
    path: OptionPath,
    rank: Rank,
    syntaxOf = plainSyntax,
  ): CompiledExceptions {
    const isSame = (it: CompiledExceptions): boolean =>
      it.lists.length === lists.length &&
      it.rank === rank &&
      spellPath(it.path) === spellPath(path) &&
      it.lists.every((list, at) => list === lists[at]);
    let compiled = recent.find(isSame);
    if (!compiled) {
      compiled = new CompiledExceptions([...lists], path, rank, syntaxOf);
      if (compiled.length >= LONG_LIST && recent.unshift(compiled) > REMEMBERED) recent.pop();
    }
    return compiled;
  }

  get length(): number {
    return this.entries.length;
  }

  /** The tables that apply to a language, weakest first. `keepsDots` makes a letter of `·`. */
  tablesFor(language: string, keepsDots: boolean): ExceptionTable[] {
    const hasDots = keepsDots && this.lists.some((list) => list.includes("·"));
    const tables = (this.tables[Number(hasDots)] ??= this.compile(hasDots));
    return Array.from(tables).flatMap(([section, table]) =>
      covers(section, language) ? table : [],
    );
  }

  private compile(keepsDots: boolean): Map<string, ExceptionTable> {
    const tables = new Map<string, ExceptionTable>();
    for (const entry of this.entries) {
      const section = entry.language === undefined ? "" : normaliseTag(entry.language);
      const rank = section !== "" && this.rank === Rank.General ? Rank.Section : this.rank;
      if (!tables.has(section)) tables.set(section, new ExceptionTable([], rank));
      tables.get(section)!.add(keepsDots ? new Exception(entry.text, entry.language, true) : entry);
    }
    // `[en-GB]` overrules `[en]`.
    return new Map([...tables].sort(([a], [b]) => a.length - b.length));
  }
}

/**
 * Each string is a list of its own, so a section ends with it. Only a string that is nothing but a
 * heading applies to those after it, as the lines of a file would.
 */
export function readExceptions(
  lists: readonly string[],
  path: OptionPath,
  syntaxOf: typeof plainSyntax,
): ListEntry[] {
  let section: string | undefined;
  return lists.flatMap((list, at) => {
    const option = [...path, at];
    const name = spellPath(option);
    const [heading, tag] = HEADING.exec(list) ?? [];
    if (heading === list) {
      section = tag === "*" ? undefined : tag;
      return [];
    }
    return usingOption(option, () =>
      ONE_WORD.test(list)
        ? new ListEntry(inOurSpelling(list), section, name, 0, option)
        : readEntriesWith(syntaxOf, section ? `[${section}] ${list}` : list, name, option),
    );
  });
}
