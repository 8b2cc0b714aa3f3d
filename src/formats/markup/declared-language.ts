import { resolveTag } from "../../languages/tags.js";
import type { Element } from "./element.js";

/** `{{ site.lang }}`, `<?= $lang ?>`, `%lang%`, `@Model.Language`, `__LANG__` */
const TEMPLATE_EXPRESSION = /[{}<>[\]$%#|]|^\s*(?:@|__)/;

/** Whether a value names a language. One that a template has yet to fill in does not. */
export function isDeclaration(value: string | undefined): value is string {
  return value !== undefined && !TEMPLATE_EXPRESSION.test(value);
}

/** The language in an element's attributes. Of the two, HTML prefers `lang` and XML `xml:lang`. */
export function languageOf(element: Element): string | undefined {
  const first = element.attribute(element.isHtml ? "lang" : "xml:lang");
  if (isDeclaration(first)) return first;
  const second = element.attribute(element.isHtml ? "xml:lang" : "lang");
  return isDeclaration(second) ? second : undefined;
}

/** Equal for tags that mean the same patterns, such as `en` and `EN-us`. */
export function languageKey(tag: string): string {
  return resolveTag(tag) ?? tag.trim().toLowerCase();
}
