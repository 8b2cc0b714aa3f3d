// A framework that hydrates a page renders it again in the browser, and expects the same text. If
// soft hyphens were added in between, it reports an error and throws them away.

import type { Element, Role } from "../markup/element.js";

/** The elements that an application is mounted in. */
export const ROOT_IDS = new Map([
  ["__next", "Next.js"],
  ["___gatsby", "Gatsby"],
  ["__nuxt", "Nuxt"],
  ["__docusaurus", "Docusaurus"],
]);
export const ROOT_ELEMENTS = new Map([["astro-island", "Astro"]]);
export const ROOT_ATTRIBUTES = new Map([
  ["data-sveltekit-preload-data", "SvelteKit"],
  ["data-reactroot", "React"],
  ["data-server-rendered", "Vue"],
  ["ng-server-context", "Angular"],
]);

/** Parts of the addresses and scripts that start a framework. The common `_` makes the search quick. */
const PAGE_CLUES = new Map([
  ["_next/static/", "Next.js"],
  ["__next_f", "Next.js"],
  ["__NEXT_DATA__", "Next.js"],
  ["_nuxt/", "Nuxt"],
  ["__NUXT_", "Nuxt"],
  ["_app/immutable/", "SvelteKit"],
  ["__sveltekit_", "SvelteKit"],
]);
const PAGE_CLUE = new RegExp([...PAGE_CLUES.keys()].join("|"), "g");
/** A clue counts in these tags and at the start of a script, and not in an article about it. */
const BEFORE_CLUE = /^<(?:(?:link|style)\s[^>]*|script\b[^>]*(?:>[^]{0,100})?)$/i;

/** The framework that will hydrate the content of an element, if any. */
export function frameworkOfRoot(element: Element): string | undefined {
  for (const [attribute, framework] of ROOT_ATTRIBUTES)
    if (element.attribute(attribute) !== undefined) return framework;
  return ROOT_ELEMENTS.get(element.name) ?? ROOT_IDS.get(element.attribute("id") ?? "");
}

/** The framework that will hydrate a whole page, if the start of the page shows one. */
export function frameworkOfPage(start: string): string | undefined {
  for (const { 0: clue, index } of start.matchAll(PAGE_CLUE)) {
    const tagStart = start.lastIndexOf("<", index);
    if (BEFORE_CLUE.test(start.slice(tagStart, index))) return PAGE_CLUES.get(clue);
  }
  return undefined;
}

export function asHydrated(role: Role, framework: string): Role {
  const warning =
    `markup that ${framework} will hydrate is left alone, since its text must match the scripts; ` +
    "hyphenate while rendering instead (see docs/pipelines.md)";
  return { ...role, content: "optOut", warning };
}
