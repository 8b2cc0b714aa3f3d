// From a wrong break to an exception, and from an exception that does nothing to a message.

import type { Setup } from "../../engine/setup.js";
import { quote } from "../../errors.js";
import type { MarkedWord } from "../../inspect/marked-text.js";
import { findUnusedEntries, readWordList } from "../../options/lists/word-list.js";
import { fold } from "../../unicode.js";
import type { WordMark } from "../../word/marks.js";
import { byId, element } from "../parts/dom.js";
import { listSome } from "../parts/text.js";
import { toException } from "../proof/breaks.js";

/** A pasted list may have thousands of words that are not in the text. */
const MOST_NAMED = 5;

const list = byId("exceptions", HTMLTextAreaElement);

/** A form in which the word's breaks can be moved, and then added to the exceptions. */
export function drawCorrection(word: MarkedWord): HTMLElement {
  const value = toException(word.text, word.breaks);
  const input = element("input", { id: "correction", type: "text", value, spellcheck: false });
  const label = element("label", { htmlFor: input.id }, ["Wrong? Move the hyphens"]);
  const form = element("form", {}, [label, input, element("button", {}, ["Add exception"])]);
  input.addEventListener("input", () => {
    const isSame = lettersOf(input.value.trim()) === fold(word.text);
    input.setCustomValidity(isSame ? "" : `Keep the letters of ${quote(word.text)}.`);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    addException(input.value.trim());
  });
  return form;
}

/** A new entry goes first, since the list may end in the section of another language. */
function addException(entry: string): void {
  const others = list.value.replace(/([^\s,]+)[\s,]*/g, (all, other: string) =>
    lettersOf(other) === lettersOf(entry) ? "" : all,
  );
  list.value = `${entry}\n${others}`.trimEnd();
  byId("more", HTMLDetailsElement).open = true;
  // The form is about to be drawn anew, and the keyboard must not lose its place.
  byId("hyphenated", HTMLElement).focus({ preventScroll: true });
  list.dispatchEvent(new Event("input", { bubbles: true }));
}

function lettersOf(entry: string): string {
  return fold(entry.replace(/\{.*?\}\{.*?\}\{(.*?)\}|-/g, "$1"));
}

/** A message that names the exceptions which apply to no word of the text, if there are any. */
export function describeUnused(setup: Setup, text: string): string | undefined {
  const [entries] = setup.options.exceptions ?? [];
  if (entries === undefined) return undefined;
  const used = new Set<WordMark["exception"]>();
  setup.startTokens((_word, { exception }) => used.add(exception)).end(text);
  const unused = findUnusedEntries([readWordList(entries, "")], used).map((it) => quote(it.text));
  if (unused.length === 0) return undefined;
  return `no word of this text matches ${listSome(unused, MOST_NAMED)}`;
}
