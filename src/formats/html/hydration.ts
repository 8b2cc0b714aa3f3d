// A framework that hydrates a page renders it again in the browser, and expects the same text. If
// soft hyphens were added in between, it reports an error and throws them away.

import { literally } from "../../expressions.js";
import { bareElement, BLOCK, type Element, type Role } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";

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

/** Parts of the addresses, scripts and attributes that a framework puts in its pages. */
const PAGE_CLUES = /* @__PURE__ */ new Map([
  ["_next/static/", "Next.js"],
  ["__next_f", "Next.js"],
  ["__NEXT_DATA__", "Next.js"],
  ["_nuxt/", "Nuxt"],
  ["__NUXT_", "Nuxt"],
  ["_app/immutable/", "SvelteKit"],
  ["__sveltekit_", "SvelteKit"],
  ["__remixContext", "Remix"],
  ["__reactRouterContext", "React Router"],
  ["/entry.client-", "Remix or React Router"],
  ['data-discover="true"', "Remix or React Router"],
  ["_$HY", "Solid"],
  ["__VP_HASH_MAP__", "VitePress"],
  ['"generator" content="VitePress', "VitePress"],
  ['"generator" content="VuePress', "VuePress"],
]);
/** A clue counts in these places, and not in an article about it. */
const BEFORE_CLUE =
  /^<(?:(?:link|style)\s[^>]*|script\b[^>]*(?:>[^]{0,100})?|meta name=|(?:a|form)(?:\s[^>]*)?\s)$/i;

/** The framework that will hydrate the content of an element, if any. */
export function frameworkOfRoot(element: Element): string | undefined {
  for (const [attribute, framework] of ROOT_ATTRIBUTES)
    if (element.attribute(attribute) !== undefined) return framework;
  return ROOT_ELEMENTS.get(element.name) ?? ROOT_IDS.get(element.attribute("id") ?? "");
}

/** Leaves a whole page alone if its start shows a framework. To be called before the page is read. */
export function skipIfHydrated(start: string, outline: Outline): void {
  const framework = frameworkOfPage(start);
  if (framework) outline.open(bareElement(""), asHydrated(BLOCK, framework));
}

function frameworkOfPage(start: string): string | undefined {
  const clues = new RegExp([...PAGE_CLUES.keys()].map(literally).join("|"), "g");
  for (const { 0: clue, index } of start.matchAll(clues)) {
    const tagStart = start.lastIndexOf("<", index);
    if (BEFORE_CLUE.test(start.slice(tagStart, index))) return PAGE_CLUES.get(clue);
  }
  return undefined;
}

export function asHydrated(role: Role, framework: string): Role {
  const warning =
    `markup that ${framework} will hydrate is left alone, since its text must match the scripts; ` +
    "hyphenate while rendering instead (see docs/live-pages.md)";
  return { ...role, content: "optOut", guess: "hydration", warning };
}
