// The script of the playground, dist/browser/index.html.

import { traceWord } from "../../api/trace.js";
import { counted, figure } from "../../counts.js";
import { Setup } from "../../engine/setup.js";
import { messageOf } from "../../errors.js";
import html from "../../formats/html/index.js";
import { type MarkedParagraph, type MarkedWord, WordTable } from "../../inspect/marked-text.js";
import { readProse } from "../../inspect/prose.js";
import { conventionsOf } from "../../languages/conventions.js";
import { listLanguages } from "../../languages/list.js";
import type { Options } from "../../options/options.js";
import { cleanCopies } from "../clean-copies.js";
import { loaders, loadLanguage } from "../languages.js";
import { Column, controlWidth, languageOf } from "../parts/column.js";
import { byId, element } from "../parts/dom.js";
import { SAMPLES } from "./samples.js";
import { toCommand, toNodeCode, toPageCode } from "./snippets.js";
import { drawTrace } from "./trace.js";

/** The columns show this many words and spaces at most, so that typing stays quick. */
const MOST_PIECES = 6000;

const form = byId("settings", HTMLFormElement);
const input = byId("input", HTMLTextAreaElement);
const languageMenu = byId("lang", HTMLSelectElement);
const formatMenu = byId("from", HTMLSelectElement);
const snippetMenu = byId("snippet-kind", HTMLFormElement);
const column = new Column(byId("hyphenated", HTMLElement), (word) => word.breaks, showTrace);
const languages = listLanguages();

/** What the page shows now. */
let shown: { options: Options; setup: Setup; text: string; tags: string[] } | undefined;
let tracedText: string | undefined;
let latestUpdate = 0;

/** The settings that differ from their defaults. Each control has the name of its option. */
function readOptions(): Options {
  const options: Record<string, unknown> = { lang: languageMenu.value };
  if (formatMenu.value === "html") options.from = "html";
  for (const control of form.querySelectorAll<HTMLInputElement>("input[name]:enabled")) {
    const { name, type, value, checked, defaultChecked } = control;
    if (type === "checkbox") {
      if (checked !== defaultChecked) options[name] = value === "on" ? checked : value;
    } else if (value.trim() !== "") {
      options[name] = type === "number" ? Number(value) : value.match(/[^\s,]+/g);
    }
  }
  return options;
}

async function update(): Promise<void> {
  const thisUpdate = ++latestUpdate;
  const options = readOptions();
  const text = input.value;
  try {
    // A page may declare more languages, which show only when it is read.
    const tags = [languageMenu.value];
    const seams = options.compoundsOnly ?? options.preferCompounds;
    for (let loaded = 0; loaded < tags.length;) {
      await Promise.all(tags.slice(loaded).map((tag) => loadLanguage(tag, { seams })));
      if (thisUpdate !== latestUpdate) return;
      loaded = tags.length;
      show(options, text, tags);
    }
  } catch (error) {
    if (thisUpdate === latestUpdate) showMessages([messageOf(error)], true);
  }
}

/** Draws the text, and adds the languages that it asks for to `tags`. */
function show(options: Options, text: string, tags: string[]): void {
  const warnings = new Set<string>();
  const setup = new Setup(
    {
      ...options,
      onWarning: ({ code, message }) => code === "MISSING_LANGUAGE" || warnings.add(message),
    } satisfies Options,
    {
      ...loaders,
      formats: { html },
      loadLanguage(tag) {
        if (!tags.includes(tag)) tags.push(tag);
        return loaders.loadLanguage(tag);
      },
    },
  );
  const table = new WordTable();
  const all = table.paragraphsOf(readProse(setup, { format: setup.format, text }));
  const { words } = table;
  shown = { options, setup, text, tags };

  let left = MOST_PIECES;
  const paragraphs = all.flatMap((pieces) => {
    const start = pieces.slice(0, Math.max(0, left));
    left -= pieces.length;
    return start.length > 0 ? [start] : [];
  });
  if (left < 0)
    warnings.add("The columns show only the start of this text. The output has all of it.");
  column.show(paragraphs, words);
  for (const id of ["plain", "native"])
    byId(id, HTMLElement).replaceChildren(...paragraphs.map((it) => drawPlain(it, words)));

  const breaks = all
    .flat()
    .reduce<number>((sum, it) => sum + (typeof it === "number" ? words[it]!.breaks.length : 0), 0);
  byId("break-count", HTMLElement).textContent = counted(breaks, "break");
  byId("native-note", HTMLElement).textContent = browserHyphenates(words)
    ? "hyphens: auto"
    : "finds no breaks here";
  showMessages([...warnings], false);
  chooseWordToTrace(words);
  showSnippet();
}

function drawPlain(pieces: MarkedParagraph, words: MarkedWord[]): HTMLElement {
  const text = pieces.map((it) => (typeof it === "string" ? it : words[it]!.text)).join("");
  return element("p", { dir: "auto", lang: languageOf(pieces, words) }, [text]);
}

/** Many browsers have no dictionary for a language, and then leave its words on one line. */
function browserHyphenates(words: MarkedWord[]): boolean {
  const probe = byId("probe", HTMLElement);
  const long = words.filter(({ breaks }) => breaks.length > 0).slice(0, 20);
  const spans = long.map(({ text, language }) => element("span", { lang: language }, [text]));
  probe.replaceChildren(...spans.flatMap((span) => [span, " "]));
  const hyphenates = spans.length === 0 || spans.some((span) => span.getClientRects().length > 1);
  probe.replaceChildren();
  return hyphenates;
}

function showMessages(messages: string[], isError: boolean): void {
  const box = byId("messages", HTMLElement);
  box.replaceChildren(...messages.map((message) => element("p", {}, [message])));
  document.body.classList.toggle("failed", isError);
}

/** The word that was traced before, or else the first that breaks more than once. */
function chooseWordToTrace(words: MarkedWord[]): void {
  const word =
    words.find(({ text }) => text === tracedText) ??
    words.find(({ breaks }) => breaks.length > 1) ??
    words[0];
  const [span] = column.find((it) => it === word);
  if (span) column.choose(span);
  else byId("trace", HTMLElement).replaceChildren();
}

function showTrace(word: MarkedWord, click?: MouseEvent): void {
  const { options } = shown!;
  const own = new Setup(
    { ...options, lang: word.language, from: "text", rightWords: false },
    { ...loaders, formats: {} },
  );
  const trace = byId("trace", HTMLElement);
  tracedText = word.text;
  trace.replaceChildren(...drawTrace(traceWord(own, word.text), word));
  if (click) trace.scrollIntoView({ block: "nearest", behavior: "smooth" });
}

function showSnippet(): void {
  if (!shown) return;
  const { options, setup, text, tags } = shown;
  const snippets: Record<string, () => string> = {
    command: () => toCommand(options),
    node: () => toNodeCode(options),
    page: () => toPageCode(options, tags),
    output: () => setup.with({ to: options.from === "html" ? "entity" : "soft" }).hyphenate(text),
  };
  const kind = snippetMenu.querySelector<HTMLInputElement>(":checked")!.value;
  byId("snippet", HTMLElement).textContent = snippets[kind]!();
  byId("copy", HTMLElement).textContent = "Copy";
}

async function copySnippet(): Promise<void> {
  const snippet = byId("snippet", HTMLElement);
  const button = byId("copy", HTMLElement);
  try {
    await navigator.clipboard.writeText(snippet.textContent);
    button.textContent = "Copied";
  } catch {
    // A page that came over plain HTTP has no clipboard.
    getSelection()?.selectAllChildren(snippet);
    button.textContent = "Selected: now copy";
  }
}

function showLanguage(): void {
  const { tag, leftMin, rightMin, licence } = languages.find(
    (it) => it.tag === languageMenu.value,
  )!;
  byId("leftMin", HTMLInputElement).placeholder = figure(leftMin);
  byId("rightMin", HTMLInputElement).placeholder = figure(rightMin);
  Object.assign(byId("licence", HTMLAnchorElement), {
    href: `languages/${tag}/LICENSE.txt`,
    text: licence,
  });
  const compounds = byId("compounds", HTMLFieldSetElement);
  compounds.hidden = compounds.disabled = conventionsOf(tag).seams === undefined;
  const sample = SAMPLES[tag.split("-")[0]!];
  const isUntouched = input.value === "" || Object.values(SAMPLES).includes(input.value);
  if (sample !== undefined && isUntouched) input.value = sample;
}

for (const { tag, name } of languages.toSorted((a, b) => a.name.localeCompare(b.name, "en")))
  languageMenu.add(new Option(name, tag, false, tag === "en-us"));
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  if (target === languageMenu) showLanguage();
  void update();
});
input.addEventListener("paste", ({ clipboardData }) => {
  if (/^\s*<[a-z!][^]*>/i.test(clipboardData?.getData("text/plain") ?? ""))
    formatMenu.value = "html";
});
snippetMenu.addEventListener("input", showSnippet);
byId("copy", HTMLElement).addEventListener("click", () => void copySnippet());

const isPhone = matchMedia("(max-width: 799px)").matches;
byId("more", HTMLDetailsElement).open = !isPhone;
cleanCopies(column.root);
controlWidth();
showLanguage();
void update();
