// The script of the playground, dist/browser/index.html.

import { Setup } from "../../engine/setup.js";
import { messageOf, ShyphenError } from "../../errors.js";
import { formatOfContent, hasHtmlTags } from "../../formats/detect.js";
import html from "../../formats/html/index.js";
import { type MarkedWord, WordTable } from "../../inspect/marked-text.js";
import { readProse } from "../../inspect/prose.js";
import { nameOfLanguage } from "../../languages/tags.js";
import { type Notice, relabel } from "../../options/labels.js";
import type { Options } from "../../options/options.js";
import { isGuess } from "../../prose/guesses.js";
import { cleanCopies } from "../../adapters/dom/clean-copies.js";
import { loaders, loadLanguage } from "../languages.js";
import { Column, controlWidth } from "../parts/column.js";
import { byId, element } from "../parts/dom.js";
import { Address } from "./address.js";
import { drawColumns, scrollTogether, withObjectsShown } from "./columns.js";
import { describeUnused } from "./exceptions.js";
import { SAMPLES } from "./samples.js";
import {
  adaptToLanguages,
  chosenLanguage,
  fillLanguageMenu,
  LABELS,
  readOptions,
} from "./settings.js";
import { toCommand, toNodeCode, toPageCode } from "./snippets.js";
import { showTrace } from "./trace.js";

const form = byId("settings", HTMLFormElement);
const input = byId("text", HTMLTextAreaElement);
const formatMenu = byId("from", HTMLSelectElement);
const snippet = byId("snippet", HTMLElement);
const copyButton = byId("copy", HTMLButtonElement);
const column = new Column(byId("hyphenated", HTMLElement), chooseWord);

/** What the page shows now. Undefined after an error. */
let shown: { options: Options; text: string; output: string } | undefined;
let chosenText: string | undefined;
let latestUpdate = 0;

async function update(): Promise<void> {
  const thisUpdate = ++latestUpdate;
  // HTML may declare more languages, which show only when it is read.
  const tags = [chosenLanguage()];
  for (let loaded = 0; loaded < tags.length;) {
    const missing = tags.slice(loaded);
    loaded = tags.length;
    showLoading(missing);
    try {
      const best = byId("best", HTMLInputElement).checked;
      await Promise.all(missing.map((tag) => loadLanguage(tag, { best, seams: true })));
      if (thisUpdate !== latestUpdate) return;
      adaptToLanguages(tags);
      show(readOptions(), input.value, tags);
    } catch (error) {
      if (thisUpdate !== latestUpdate) return;
      if (loaded === tags.length) showError(error);
    }
  }
  showLoading([]);
}

/** Draws the text, unless it asks for more languages. Those are added to `tags`. */
function show(chosen: Options, text: string, tags: string[]): void {
  const { length } = tags;
  const isHtml = chosen.from === "html";
  const options: Options = isHtml ? { ...chosen, to: "entity" } : chosen;
  const notices: Notice[] = [];
  const setup = new Setup(
    { ...options, onWarning: (warning) => notices.push(warning) } satisfies Options,
    {
      ...loaders,
      formats: { html },
      loadLanguage(tag) {
        if (!tags.includes(tag)) tags.push(tag);
        return loaders.loadLanguage(tag);
      },
    },
  );
  const kept = new Set<string>();
  const output = setup.with({}, { onKept: (name) => kept.add(name) }).hyphenate(text);
  if (tags.length > length) return;

  shown = { options, text, output };
  document.body.classList.remove("failed");
  const guesses = [...kept].filter(isGuess).join(", ");
  byId("guesses", HTMLElement).textContent = guesses && `This text has: ${guesses}`;
  const table = new WordTable();
  const source = { format: setup.format, text: isHtml ? withObjectsShown(text) : text };
  if (!drawColumns(column, table.paragraphsOf(readProse(setup, source)), table.words))
    notices.push({
      message: "The columns show only the start of this text. The output has all of it.",
    });
  const unused = describeUnused(setup, text);
  if (unused) notices.push({ message: unused, option: ["exceptions"] });
  showNotices(notices);
  chooseFirstWord(table.words);
  showSnippet();
}

function showLoading(tags: string[]): void {
  const names = [...new Set(tags.map(nameOfLanguage))].join(", ");
  byId("loading", HTMLElement).textContent = names && `Loading ${names}…`;
  copyButton.disabled = tags.length > 0;
}

function showError(error: unknown): void {
  shown = undefined;
  document.body.classList.add("failed");
  drawColumns(column, [], []);
  chooseFirstWord([]);
  showSnippet();
  showNotices([error instanceof ShyphenError ? error : { message: messageOf(error) }]);
}

function showNotices(notices: Notice[]): void {
  const messages = new Set(notices.map((notice) => relabel(notice, LABELS)));
  byId("messages", HTMLElement).replaceChildren(
    ...Array.from(messages, (message) => element("p", {}, [message])),
  );
}

/** The word that was chosen before, or else the first that breaks more than once. */
function chooseFirstWord(words: MarkedWord[]): void {
  const word =
    words.find(({ text }) => text === chosenText) ??
    words.find(({ breaks }) => breaks.length > 1) ??
    words[0];
  const [span] = [...column.words].find(([, it]) => it === word) ?? [];
  if (span) column.choose(span);
  else byId("trace", HTMLElement).replaceChildren();
}

function chooseWord(word: MarkedWord): void {
  chosenText = word.text;
  showTrace(word, shown!.options);
}

function showSnippet(): void {
  const kind = document.querySelector("#snippet-kind :checked")?.id ?? "command";
  const write = { command: toCommand, node: toNodeCode, page: toPageCode }[kind];
  snippet.textContent = shown ? (write?.(shown.text, shown.options) ?? shown.output) : "";
  copyButton.textContent = "Copy";
}

async function copySnippet(): Promise<void> {
  try {
    await navigator.clipboard.writeText(snippet.textContent);
    copyButton.textContent = "Copied";
  } catch {
    // A page that came over plain HTTP has no clipboard.
    getSelection()?.selectAllChildren(snippet);
    copyButton.textContent = "Selected: now copy";
  }
}

/** Puts in the language's own sample, unless the user has written something. */
function showSample(): void {
  const sample = SAMPLES[chosenLanguage().split("-")[0]!];
  const isUntouched = input.value === "" || Object.values(SAMPLES).includes(input.value);
  if (sample !== undefined && isUntouched) input.value = sample;
}

function detectFormat(): void {
  const isHtml = formatOfContent(input.value, true) === "html" || hasHtmlTags(input.value);
  formatMenu.value = isHtml ? "html" : "";
}

function followAddress(): void {
  address.restore();
  showSample();
  byId("width", HTMLElement).dispatchEvent(new Event("input"));
  void update();
}

fillLanguageMenu();
input.value = SAMPLES.en!;
const address = new Address((hasAll) => (byId("too-long", HTMLElement).hidden = hasAll));

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", (event) => {
  if (event.target === byId("lang", HTMLElement)) showSample();
  const isPasted = event instanceof InputEvent && /^insertFrom(?:Paste|Drop)/.test(event.inputType);
  if (isPasted && event.target === input) detectFormat();
  void update();
});
// Dragging the edge of a column moves the slider with no input event.
for (const type of ["input", "pointerup"]) addEventListener(type, () => address.saveSoon());
addEventListener("hashchange", followAddress);
byId("snippet-kind", HTMLElement).addEventListener("input", showSnippet);
column.root.addEventListener("click", ({ target }) => {
  const isChosen = target instanceof Node && column.chosen?.contains(target);
  if (isChosen) byId("trace", HTMLElement).scrollIntoView({ block: "nearest", behavior: "smooth" });
});
copyButton.addEventListener("click", () => void copySnippet());

const isPhone = matchMedia("(max-width: 799px)").matches;
byId("more", HTMLDetailsElement).open = !isPhone;
cleanCopies(column.root);
controlWidth();
scrollTogether();
followAddress();
