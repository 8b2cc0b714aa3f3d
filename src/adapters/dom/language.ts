// The clues that a live page has to its language.

import { liveRole } from "../../formats/html/roles.js";
import { languageOf } from "../../formats/markup/declared-language.js";
import { Sample } from "../../languages/sample.js";
import { originalOf } from "./edited-text.js";
import { LiveElement, pageOf } from "./elements.js";
import { ancestorsOf, isElement, isText, walk } from "./flat-tree.js";

/** The language that a `meta` element states for the whole page. */
export function languageInMetas(page: Document): string | undefined {
  return Array.from(page.querySelectorAll("head > meta"), (meta) => liveRole(new LiveElement(meta)))
    .map(({ documentLanguage }) => documentLanguage)
    .find(Boolean);
}

/** The language of the nearest element that declares one for all of `root`. */
export function languageAround(root: Node): string | undefined {
  return [...ancestorsOf(root), root === pageOf(root) ? pageOf(root).documentElement : root]
    .filter(isElement)
    .map((element) => languageOf(new LiveElement(element)))
    .findLast((tag) => tag !== undefined);
}

/** The first text in `root`, without scripts, code and the like. */
export function sampleOf(root: Node): string {
  const isProse = (node: Node): boolean =>
    !isElement(node) || !liveRole(new LiveElement(node)).content;
  const sample = new Sample();
  walk(root, root, (node, isEnd) => {
    if (!isEnd && isText(node) && isProse(node.parentNode!)) sample.add(` ${originalOf(node)}`);
    return sample.isFull ? "stop" : undefined;
  });
  return sample.text;
}
