// The script of the proof page, which `shyphen words --html` writes.

import { decodeFile } from "../../bytes/decode-file.js";
import { counted, figure } from "../../counts.js";
import { messageOf } from "../../errors.js";
import type { MarkedWord } from "../../inspect/marked-text.js";
import type { Proof } from "../../inspect/proof.js";
import type { ListEntry } from "../../options/lists/word-list.js";
import { Column, controlWidth, drawBreaks, offsetOf } from "../parts/column.js";
import { byId, element, moveWithArrows } from "../parts/dom.js";
import { listSome, toShellWord } from "../parts/text.js";
import { Book } from "./book.js";
import { gapsOf, idOf, toException } from "./breaks.js";
import { Corrections } from "./corrections.js";
import { readKept, writeKept } from "./memory.js";
import { SuspectList } from "./suspect-list.js";

const proof = JSON.parse(byId("proof", HTMLScriptElement).text) as Proof;
const fileName = proof.list.path.replace(/.*[/\\]/, "");
const languages = [...new Set(proof.words.map((word) => word.language))];
const corrections = new Corrections(proof.list.text, languages);
const column = new Column(byId("text", HTMLElement), showWord);
const book = new Book(proof, column, () => {
  markWords();
  remember();
});
const suspects = new SuspectList(proof, languages.length > 1, (word, byKeyboard) => {
  goToWord(word);
  remember();
  if (byKeyboard) focusLetters();
});
/** All local files may share one storage. */
const storageKey = `shyphen proof ${JSON.stringify([location.pathname, ...proof.files])}`;
const letters = byId("letters", HTMLElement);
const status = byId("status", HTMLElement);
let chosen: MarkedWord | undefined;
let isRemembered = true;

function remember(): void {
  const place = { chapter: book.chapter, suspect: suspects.current };
  isRemembered = writeKept(storageKey, { ...corrections.work, ...place });
}

/** Makes a change to the corrections, keeps it, and shows it. */
function change(action: () => unknown): void {
  action();
  remember();
  showCorrections();
}

function showCorrections(): void {
  markWords();
  if (chosen) showWord(chosen);
  suspects.markSettled(isCorrected);
  listChanges();
  const { isUnsaved, changes } = corrections;
  const kept = isRemembered
    ? "This browser keeps them meanwhile."
    : "This browser cannot keep them.";
  const saved = changes.length > 0 ? "Saved." : "";
  status.textContent = isUnsaved ? `There are unsaved changes. ${kept}` : saved;
  byId("save", HTMLButtonElement).disabled = !isUnsaved && changes.length === 0;
}

function isCorrected(word: MarkedWord): boolean {
  return corrections.find(word) !== undefined;
}

/** Underlines the suspects and the corrected words, and draws the breaks that have changed. */
function markWords(): void {
  for (const [span, word] of column.words) {
    const isChanged = !word.isFixed && isCorrected(word);
    if (isChanged || span.dataset.state === "changed")
      span.replaceChildren(...drawBreaks(word.text, corrections.breaksOf(word)));
    if (isChanged) span.dataset.state = "changed";
    else if (suspects.reasonFor(word) !== undefined) span.dataset.state = "suspect";
    else delete span.dataset.state;
  }
}

/** The chosen word in large letters, with a button wherever it could break. */
function showWord(word: MarkedWord): void {
  chosen = word;
  const { text } = word;
  const focused = [...letters.querySelectorAll("button")].findIndex((it) => it.matches(":focus"));
  const breaks = corrections.breaksOf(word).map(offsetOf);
  const gaps = gapsOf(word);
  const buttons = gaps.map((offset) =>
    element("button", {
      ariaLabel: `${text.slice(0, offset)}-${text.slice(offset)}`,
      ariaPressed: String(breaks.includes(offset)),
      onclick: () => change(() => corrections.toggle(word, offset)),
    }),
  );
  letters.lang = word.language;
  letters.replaceChildren(
    ...buttons.flatMap((button, at) => [text.slice(gaps[at - 1], gaps[at]), button]),
    text.slice(gaps.at(-1)),
  );
  buttons[focused]?.focus();
  byId("about-word", HTMLElement).textContent = describe(word, gaps.length);
  byId("next-place", HTMLButtonElement).hidden = false;
  byId("accept", HTMLButtonElement).hidden = !isOpenSuspect(word);
}

function isOpenSuspect(word: MarkedWord): boolean {
  return !word.isFixed && suspects.reasonFor(word) !== undefined && !isCorrected(word);
}

function describe(word: MarkedWord, gapCount: number): string {
  const times = counted(book.counts.get(idOf(word))!, "time");
  const where = languages.length > 1 ? ` in ${word.language}` : "";
  const notes = [`${toException(word.text, corrections.breaksOf(word))}, ${times}${where}`];
  if (isOpenSuspect(word)) notes.push(`Suspect: ${suspects.reasonFor(word)!}`);
  if (word.keptWhole) notes.push(`Kept whole: ${word.keptWhole}`);
  else if (word.wasHyphenated)
    notes.push("The text has these soft hyphens, and they overrule a list");
  else if (word.isFixed) notes.push("No exception can change it here");
  else if (gapCount === 0) notes.push("It is too short to break");
  return `${notes.join(". ")}.`;
}

function acceptChosen(): void {
  const word = chosen;
  if (!word || !isOpenSuspect(word)) return;
  change(() => corrections.accept(word));
  suspects.point(idOf(word));
  suspects.step(1);
}

function listChanges(): void {
  const examples = new Map<ListEntry, MarkedWord>();
  const overruled = new Set<string>();
  for (const word of proof.words) {
    const [entry] = corrections.find(word) ?? [];
    if (entry && !word.isFixed && !examples.has(entry)) examples.set(entry, word);
    if (entry && word.wasHyphenated) overruled.add(word.text);
  }
  const rows = corrections.changes.map((entry) => {
    const word = examples.get(entry);
    const before = word && toException(word.text, word.breaks);
    const effect = before === entry.text ? "is right" : `was ${before}`;
    const remark = before ? effect : "not in this text";
    const undo = (): void => {
      change(() => corrections.undo(entry));
      column.root.focus({ preventScroll: true });
    };
    return element("li", {}, [
      element("b", {}, [entry.text]),
      element("small", {}, [
        languages.length > 1 && entry.language ? `${entry.language}: ${remark}` : remark,
      ]),
      element("button", { onclick: undo, ariaLabel: `Undo ${entry.key}` }, ["Undo"]),
    ]);
  });
  byId("changes", HTMLElement).replaceChildren(element("ul", {}, rows));
  byId("change-count", HTMLElement).textContent = figure(rows.length);
  byId("overruled", HTMLElement).hidden = overruled.size === 0;
  byId("overruled-words", HTMLElement).textContent = listSome([...overruled]);
}

function goToWord(wanted: MarkedWord): void {
  const id = idOf(wanted);
  book.goToNext(book.placesOf((word) => word.language === wanted.language && idOf(word) === id));
}

function focusLetters(): void {
  const first =
    letters.querySelector<HTMLElement>('[aria-pressed="true"]') ?? letters.querySelector("button");
  first?.focus();
}

function save(): void {
  const file = new Blob([corrections.save()], { type: "text/plain;charset=utf-8" });
  element("a", { href: URL.createObjectURL(file), download: fileName }).click();
  byId("change-list", HTMLDetailsElement).open = true;
}

async function openFile(file: File): Promise<void> {
  const mayLose = (lost: ListEntry[]): boolean =>
    confirm(
      `${file.name} lacks these entries of the page, or breaks them differently: ${listSome(lost.map((it) => it.text))}.\n\nOpen it, and give them up?`,
    );
  try {
    const text = decodeFile(new Uint8Array(await file.arrayBuffer()), file.name);
    change(() => corrections.open(text, file.name, mayLose));
  } catch (error) {
    status.textContent = `Not opened. ${messageOf(error)}`;
  }
}

/** The command writes a copy, so that the source keeps its author's soft hyphens and no others. */
function showCommand(): void {
  const { files, list } = proof;
  const flags = [
    ...(list.isInConfig ? [] : ["--exceptions", list.path]),
    ...(files.length > 0 ? ["--out-dir", "hyphenated"] : []),
  ];
  byId("list-path", HTMLElement).textContent = list.path;
  byId("command", HTMLElement).textContent = ["shyphen", ...files, ...flags]
    .map(toShellWord)
    .join(" ");
  byId("save", HTMLButtonElement).textContent = `Save ${fileName}`;
  if (files.length > 0) document.title = `Proof of ${files.join(", ")}`;
}

const SHORTCUTS: Record<string, (() => void) | undefined> = {
  n: () => suspects.step(1),
  p: () => suspects.step(-1),
  r: acceptChosen,
  "]": () => book.turn(1),
  "[": () => book.turn(-1),
  Escape: () => column.root.focus({ preventScroll: true }),
};

document.addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof Element && event.target.matches("select, #find");
  if (event.key === "Enter" && event.target === column.root) {
    event.preventDefault();
    focusLetters();
  } else if (!isTyping && !event.metaKey && event.ctrlKey === event.altKey) {
    // Ctrl with Alt is AltGr, which some keyboards need for a bracket.
    SHORTCUTS[event.key]?.();
  }
});
const search = byId("find", HTMLInputElement);
const found = byId("found", HTMLOutputElement);
search.addEventListener("input", () => (found.value = ""));
search.addEventListener("keydown", ({ key }) => {
  if (key !== "Enter" || search.value.trim() === "") return;
  const places = book.search(search.value);
  const index = book.goToNext(places);
  found.value = index < 0 ? "Not found" : `${figure(index + 1)} of ${figure(places.length)}`;
});
const picker = byId("file", HTMLInputElement);
picker.addEventListener("change", () => {
  const file = picker.files?.[0];
  if (file) void openFile(file).then(() => (picker.value = ""));
});
byId("open", HTMLButtonElement).addEventListener("click", () => picker.click());
byId("next-place", HTMLButtonElement).addEventListener("click", () => goToWord(chosen!));
byId("accept", HTMLButtonElement).addEventListener("click", acceptChosen);
byId("save", HTMLButtonElement).addEventListener("click", () => change(save));
// The page may be open in another tab too.
addEventListener("storage", ({ key }) => {
  const kept = key === storageKey && readKept(key);
  if (!kept) return;
  corrections.resume(kept);
  showCorrections();
});
addEventListener("beforeunload", (event) => corrections.isUnsaved && event.preventDefault());

moveWithArrows(letters);
controlWidth();
showCommand();
byId("suspect-list", HTMLDetailsElement).open = matchMedia("(min-width: 800px)").matches;
const kept = readKept(storageKey);
if (kept) corrections.resume(kept);
suspects.point(kept?.suspect);
book.show(kept && proof.chapters[kept.chapter] ? kept.chapter : 0);
showCorrections();
