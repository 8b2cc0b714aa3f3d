// What may follow the last dot of a file name or a domain, as parts of a regular expression.

/** Up to four characters are taken on trust: `pdf`, `TXT`, `7z`. */
const SHORT = String.raw`[a-z][a-z\d]{0,3}|[A-Z][A-Z\d]{1,3}|\d[a-z]{1,2}`;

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
const GENDER_SUFFIXES = String.raw`e|euse|rice|[a-z]{1,2}e\.s|(?<=\.[a-z]{1,4}e\.)s`;

function anyOf(words: string): string {
  return words.split(/\s+/).join("|");
}

export const ENDING = String.raw`(?!(?:${anyOf(COMMON_WORDS)}|${GENDER_SUFFIXES})\b)(?:${SHORT}|${anyOf(OTHER_FILES)}|${anyOf(OTHER_DOMAINS)})`;
