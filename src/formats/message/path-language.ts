import { nameIn, resolveTag } from "../../languages/tags.js";
import { nameSet } from "../markup/element.js";

/** A language, then perhaps a script and a region: `de`, `pt_BR`, `sr-Latn`, `es-419`. */
const TAG = String.raw`[a-z]{2,3}(?:[-_][A-Z][a-z]{3}|[-_](?:latn|cyrl|han[st]))?(?:[-_](?:[A-Za-z]{2}|\d{3}))?`;
const WHOLE_TAG = new RegExp(`^${TAG}$`);
/** `messages.de`, `app_pt_BR`. A region must be in capitals here, or `ui-de` would be one tag. */
const TAG_AT_END = /[-_.]([a-z]{2}(?:[-_][A-Z][a-z]{3})?(?:[-_][A-Z]{2})?)$/;
/** `values-nl`, `values-pt-rBR-land`, `values-b+sr+Latn` */
const ANDROID_FOLDER =
  /^values(?:-mcc\d+)?(?:-mnc\d+)?-(?:b\+([a-zA-Z\d+]+)|(?!car|hdr)([a-z]{2,3})(?:-r([A-Z]{2}))?)(?:-|$)/;
const CATALOGUE_FOLDER =
  /^(?:_?locales?|i18n|l10n|intl|langs?|languages|translations?|messages|strings|po)$/i;

const SCRIPTS = new Map([
  ["latin", "Latn"],
  ["cyrillic", "Cyrl"],
]);

/** Codes that more often mean something else, as in `user-id.json` and `src/ts/`. */
const AMBIGUOUS = nameSet(
  "ab am an as be ce co cv dv ha hr id ie io is it ml mr my no or os pi ps qu rm rn sa so ss st to ts",
);

/** ISO 639-2 codes such as `cat` and `per` are words too, so few codes of three letters count. */
const LONG_CODES = nameSet("ast ceb ckb cnr dsb fil fur grc haw hsb kab kmr nds pms yue");

/**
 * The language that a catalogue's path names, as in `locales/de.json`, `de/common.json`,
 * `messages.de.xlf`, `de/LC_MESSAGES/app.po` and `values-de/strings.xml`. We may lack its patterns.
 */
export function languageOfPath(path: string): string | undefined {
  const folders = path.split(/[\\/]/);
  const name = folders.pop()!.replace(/\.[^.]*$/, "");
  const parent = folders.at(-1) ?? "";

  const [, bcp47, language, region] = ANDROID_FOLDER.exec(parent) ?? [];
  if (bcp47) return bcp47.replaceAll("+", "-");
  if (language) return region ? `${language}-${region}` : language;

  const catalogues = folders.findLastIndex((folder) => CATALOGUE_FOLDER.test(folder));
  const isAmongCatalogues = catalogues >= 0 || parent === "LC_MESSAGES";
  const sure = [
    parent === "LC_MESSAGES" ? folders.at(-2) : /^(.*)\.lproj$/.exec(parent)?.[1],
    catalogues >= 0 ? folders[catalogues + 1] : undefined,
    name,
  ];
  const likely = [TAG_AT_END.exec(name)?.[1], parent].filter(
    (tag) => isAmongCatalogues || !AMBIGUOUS.has(tag ?? ""),
  );
  return [...sure, ...likely].map((it) => it && tagOfLocale(it)).find(isLanguage);
}

/** Turns a POSIX locale, such as `de_AT.UTF-8` or `sr@latin`, into a language tag. */
export function tagOfLocale(locale: string): string {
  const [, language = "", region, modifier] =
    /^([^_@]*?)(?:_([^@]*?))?(?:\.UTF-?8)?(?:@(.*))?$/is.exec(locale) ?? [];
  const script = SCRIPTS.get(modifier?.toLowerCase() ?? "");
  return [language, script, region?.replaceAll("_", "-")].filter(Boolean).join("-");
}

function isLanguage(tag: string | undefined): boolean {
  if (!tag || !WHOLE_TAG.test(tag)) return false;
  const code = tag.split("-")[0]!;
  if (code.length === 3) return LONG_CODES.has(code);
  if (resolveTag(code)) return true;
  return nameIn(code, "en") !== undefined;
}
