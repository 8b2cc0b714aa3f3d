// The language of the text for which no element declares one.

import { liveRole } from "../../formats/html/roles.js";
import { languageOf } from "../../formats/markup/declared-language.js";
import type { Loaders } from "../../languages/library.js";
import { AUTO, normaliseTag, resolveTag, UNDETERMINED } from "../../languages/tags.js";
import type { Options } from "../../options/options.js";
import type { Warn } from "../../options/scopes.js";
import { originalOf } from "./edited-text.js";
import { LiveElement, pageOf } from "./elements.js";
import { ancestorsOf, isElement, isText, walk } from "./flat-tree.js";

const SAMPLE_LENGTH = 4000;

/** The language that a `meta` element states for the whole page. */
export function languageInMetas(page: Document): string | undefined {
  return Array.from(page.querySelectorAll("head > meta"), (meta) => liveRole(new LiveElement(meta)))
    .map(({ documentLanguage }) => documentLanguage)
    .find(Boolean);
}

/** The option `lang`. For "auto", it is detected once, so that all paragraphs get the same. */
export function chooseLanguage(
  root: Node,
  { lang, detectAmong = [], detector, forceLang = false }: Options,
  loaders: Loaders,
  warn: Warn,
): string | undefined {
  const detects = lang === undefined ? detectAmong.length > 0 : normaliseTag(lang) === AUTO;
  if (!detects) return lang;
  const isDeclared = (node: Node): boolean =>
    isElement(node) && languageOf(new LiveElement(node)) !== undefined;
  const nodes = [...ancestorsOf(root), root === pageOf(root) ? pageOf(root).documentElement : root];
  if (!forceLang && (nodes.some(isDeclared) || languageInMetas(pageOf(root)))) return UNDETERMINED;

  const among =
    detectAmong.length > 0 ? detectAmong.map((tag) => resolveTag(tag) ?? tag) : undefined;
  const used = detector ?? loaders.loadDetector?.();
  const detected = used?.detect(sampleOf(root), among);
  if (detected !== undefined) return detected;
  const advice = used ? 'set "lang"' : 'pass `detector` from "shyphen/detector"';
  warn({
    code: "UNDETECTED_LANGUAGE",
    message: `no language was detected, so the text is left alone; ${advice}`,
  });
  return UNDETERMINED;
}

/** The first text in `root`, without scripts, code and the like. */
function sampleOf(root: Node): string {
  const isProse = (node: Node): boolean =>
    !isElement(node) || !liveRole(new LiveElement(node)).content;
  let sample = "";
  walk(root, root, (node, isEnd) => {
    if (!isEnd && isText(node) && isProse(node.parentNode!))
      sample += ` ${originalOf(node).replace(/\s+/g, " ").trim()}`.trimEnd();
    return sample.length < SAMPLE_LENGTH ? undefined : "stop";
  });
  return sample.slice(0, SAMPLE_LENGTH);
}
