// Tells file names and domains from prose that lacks a space after a full stop.

/** Any ending of up to four characters counts: `pdf`, `TXT`, `7z`. */
const SHORT = /^(?:[a-z][a-z\d]{0,3}|[A-Z][A-Z\d]{1,3}|\d[a-z]{1,2})$/;

const OTHER_FILES = `accdb astro backup blend cabal class cmake config csproj desktop dockerfile
  drawio epub3 fasta geojson gradle graphql groovy ipynb jsonc jsonl jsonld keynote markdown ndjson
  numbers pages parquet patch pickle plist prisma properties proto Rmd sample scala service shtml
  sqlite sqlite3 svelte swift torrent vcxproj woff2 xcodeproj xhtml xliff`;

const OTHER_DOMAINS = `academy agency bayern berlin cloud company design digital earth education email
  example global group hamburg invalid koeln local localhost london media museum network onion online
  paris photography social software solutions space store studio swiss systems technology tools travel
  website world рф рус укр бел срб бг қаз мкд`;

/** Short words that more likely follow a full stop with no space than end a name. */
const COMMON_WORDS = `also and are but for from had has have he her his how if its not of our she that
  the then they this was we were what when who why with you
  aber auch das dem den der die doch ein eine er ich ist mit sie und wenn wie wir
  avec dans elle ils les mais nous pour une vous con el las los para pero por que una
  che een het maar och att`;

/** French writes both genders as "candidat.e.s" and "directeur.rice". */
const GENDER_SUFFIX = /\.(?:e|euse|rice|[a-z]{1,2}e\.s|(?<=\.[a-z]{1,4}e\.)s)\b/y;

/**
 * A dot after the name itself, and the letters after it. Scripts that put no space after a name,
 * such as Japanese, do not lengthen its ending, and "z.B." has none.
 */
const ENDING =
  /\.(?<=(?:[\w*)\]\xae-\uffff]{2}|^[\w*](?=\.\w+(?:[/:?#]|$)))\.)([a-zA-Z\d\xad\xc0-\u052f\u1e00-\u1fff]+)/g;
const ABBREVIATION = /^\.[a-zA-Z\xc0-\uffff]\./;
/** A dot file, or a dotted name such as java.util.concurrent. */
const DOTTED = /(?:^|\/)\.[a-z]{2}|[a-z]{2}\.[a-z][a-z\d-]{1,62}\.[a-z]{2}/;

const longEndings = new Set(`${OTHER_FILES} ${OTHER_DOMAINS}`.split(/\s+/));
const commonWords = new Set(COMMON_WORDS.split(/\s+/));

/** Whether a candidate for a name has a dot that makes it a domain, a file name or a dotted name. */
export function isDomainOrFile(candidate: string): boolean {
  if (!candidate.includes(".")) return false;
  for (const { 0: found, 1: ending = "", index } of candidate.matchAll(ENDING)) {
    GENDER_SUFFIX.lastIndex = index;
    const end = index + found.length;
    const isProse =
      commonWords.has(ending) ||
      GENDER_SUFFIX.test(candidate) ||
      ABBREVIATION.test(candidate.slice(end, end + 3));
    if (!isProse && (SHORT.test(ending) || longEndings.has(ending))) return true;
  }
  return DOTTED.test(candidate);
}
