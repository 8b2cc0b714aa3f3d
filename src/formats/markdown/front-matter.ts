const FRONT_MATTER =
  /^(?:---[ \t]*[\r\n][^]*?^(?:---|\.\.\.)|\+\+\+[ \t]*[\r\n][^]*?^\+\+\+)[ \t]*$/my;
const LANGUAGE = /^["']?lang["']?[ \t]*[:=][ \t]*["']?([\w-]*)/m;

/** Where the text after a byte order mark and YAML or TOML front matter starts, and its `lang`. */
export function readFrontMatter(source: string): { end: number; language: string | undefined } {
  const start = /^\ufeff*/.exec(source)![0].length;
  FRONT_MATTER.lastIndex = 0;
  const matter = FRONT_MATTER.exec(source.slice(start))?.[0] ?? "";
  return { end: start + matter.length, language: languageIn(matter) };
}

export function languageIn(frontMatter: string): string | undefined {
  return LANGUAGE.exec(frontMatter)?.[1] || undefined;
}
