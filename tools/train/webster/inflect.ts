// The dictionary divides few inflected words. These rules divide them as their stems are divided.

/** What the end of a stem may become. A form counts only if it is a word, so rules may overreach. */
const ENDINGS: [end: RegExp, forms: string[]][] = [
  // Plurals, and the third person of verbs
  [/(?<![sxz]|[cs]h|[cgsxz]e|[cs]he|[^aeiou]y)$/, ["s"]],
  [/(?<=[sxz]|[cs]h)$/, ["-es"]],
  [/(?<=[cgsxz]|[cs]h)e$/, ["-es"]],
  [/(?<=[^aeiou]o)$/, ["es"]],
  [/(?<=[^aeiou])y$/, ["ies", "ied", "i-er", "i-est", "i-ly", "i-ness", "y-ing"]],
  // The past is a syllable only after t and d.
  [/(?<=[td])e?$/, ["-ed"]],
  [/(?<![tde])e?$|(?<=e)e$/, ["ed"]],
  // han-dle → han-dling, but make → mak-ing and walk → walk-ing
  [/(?<=-[^aeiou]+l)e$/, ["ing", "er", "est"]],
  [/(?<=ck-l)e$/, ["ing", "er"]],
  [/(?<=-l)e$/, ["ing", "er"]],
  [/(?<!-[^aeiou]*l|e)e$/, ["-ing", "-er", "-est"]],
  [/(?<=[aeiou]{2}[^aeiou]|[^aeiou]{2}|[aeiou][wxy]|-.*[aeiou][^aeiouy]|o|ee)$/, ["-ing"]],
  [/(?<=[aeiou]{2}[^aeiou]|[^aeiou][^aeiouy]|[aeiou][wxy]|-.*[aeiou][^aeiouy])$/, ["-er", "-est"]],
  // stop → stop-ping and stopped, but pat → pat-ted
  [/(?<=(?:[^aeiou]|qu|^)[aeiou])([bdfgklmnprstvz])$/, ["$1-$1ing", "$1-$1er", "$1-$1est"]],
  [/(?<=(?:[^aeiou]|qu)[aeiou])([dt])$/, ["$1-$1ed"]],
  [/(?<=(?:[^aeiou]|qu)[aeiou])([bfgklmnprsvz])$/, ["$1$1ed"]],
  [/(?<=-[bp]l)e$/, ["y"]],
  [/ic$/, ["i-cal-ly"]],
  [/ize$/, ["i-za-tion"]],
  [/^(?=....)/, ["un-", "non-", "mis-", "o-ver-"]],
  [/(?<=...)$/, ["-ly", "-ness", "-less", "-ful", "-ment", "-ship"]],
];

export function inflect(stem: string): string[] {
  return ENDINGS.flatMap(([end, forms]) =>
    end.test(stem) ? forms.map((form) => stem.replace(end, form)) : [],
  );
}
