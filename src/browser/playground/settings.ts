// The form of settings. Each control has the name of its option as its id.

import { figure } from "../../counts.js";
import { dataFor } from "../../languages/best.js";
import { conventionsOf } from "../../languages/conventions.js";
import { listLanguages } from "../../languages/list.js";
import { nameOfLanguage, resolveTag, shortestTag } from "../../languages/tags.js";
import type { Labels } from "../../options/labels.js";
import type { Options } from "../../options/options.js";
import { loaders } from "../languages.js";
import { byId, element } from "../parts/dom.js";
import { type Control, controlsIn } from "./address.js";

const controls = controlsIn(byId("settings", HTMLElement)).filter(({ id }) => id !== "text");
const languageMenu = byId("lang", HTMLSelectElement);
const languages = listLanguages();

export const LABELS: Labels = Object.fromEntries(
  controls.map(({ id, labels }) => {
    const texts = [...labels![0]!.childNodes].filter((node) => node instanceof Text);
    return [id, texts.map(({ data }) => data.trim()).join("")];
  }),
);

/** The usual variant of a language comes first, so that typing "German" picks today's spelling. */
export function fillLanguageMenu(): void {
  const rankOf = (tag: string): string =>
    `${nameOfLanguage(tag)!} ${tag === shortestTag(tag) && tag.includes("-") ? tag : ""}`;
  const sorted = languages.toSorted((a, b) => rankOf(a.tag).localeCompare(rankOf(b.tag), "en"));
  for (const { tag, name } of sorted) {
    const shown = tag === "de-1996" ? "German" : name;
    languageMenu.add(new Option(shown, shortestTag(tag), false, tag === "en-us"));
  }
}

/** The catalogue's tag of the language in the menu. */
export function chosenLanguage(): string {
  return resolveTag(languageMenu.value)!;
}

/** The options that differ from their defaults, without those that do not apply. */
export function readOptions(): Options {
  const entries = controls.map((control) => [control.id, readControl(control)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function readControl(control: Control): unknown {
  const { id, type, value, disabled, validity, dataset } = control;
  if (disabled) return undefined;
  if (control instanceof HTMLInputElement && type === "checkbox") {
    const byDefault = dataset.default ?? String(control.defaultChecked);
    if (String(control.checked) === byDefault) return undefined;
    return value === "on" ? control.checked : value;
  }
  // A browser does not tell what was typed in place of a number.
  if (validity.badInput) return NaN;
  if (value.trim() === "") return undefined;
  if (type === "number") return Number(value);
  // A word list has no commas, but people type them between words.
  if (id === "exceptions") return [value.replaceAll(",", " ")];
  if (id === "keep") return value.match(/\S(?:.*\S)?/g);
  return id === "unprotect" ? (value.match(/[^,\s]+/g) ?? undefined) : value;
}

/** Shows what depends on the languages of the text, which must be loaded. The first is the chosen one. */
export function adaptToLanguages(tags: readonly string[]): void {
  const isOn = (id: string): boolean => byId(id, HTMLInputElement).checked;
  const data = tags.map((tag) => dataFor(tag, isOn("best")));
  const name = nameOfLanguage(tags[0]!)!;
  const noSeams =
    !data.some(({ seams }) => seams) &&
    (tags.some((tag) => dataFor(tag, true).seams)
      ? `Needs "${LABELS.best!}" in ${name}.`
      : `No seams are known in ${name}.`);
  const hasSpelling = tags.some(
    (tag) => loaders.loadLanguage(tag)?.spelling ?? conventionsOf(tag).hasThirdConsonant,
  );
  explain("compoundsOnly", noSeams);
  explain("preferCompounds", noSeams || (isOn("compoundsOnly") && "Only seams break anyway."));
  explain("spelling", !hasSpelling && `None are built in for ${name}.`);
  explain("urls", !isOn("protect") && "Addresses are not protected.");
  explain("headings", byId("from", HTMLSelectElement).value !== "html" && "Only HTML has them.");

  const patterns = data[0]!.patterns ?? tags[0]!;
  const { leftMin, rightMin, licence } = languages.find(({ tag }) => tag === patterns)!;
  byId("leftMin", HTMLInputElement).placeholder = figure(leftMin);
  byId("rightMin", HTMLInputElement).placeholder = figure(rightMin);
  const href = `languages/${patterns}/LICENSE.txt`;
  Object.assign(byId("licence", HTMLAnchorElement), { href, text: licence });
}

/** Switches a control off with the reason why it does not apply, or on if there is none. */
function explain(id: string, reason: string | false): void {
  const control = controls.find((it) => it.id === id)!;
  const label = control.labels![0]!;
  control.disabled = reason !== false;
  label.querySelector("small")?.remove();
  if (reason) label.append(element("small", {}, [reason]));
}
