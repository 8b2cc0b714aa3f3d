// The script of the proof page, which `shyphen words --html` writes.

import { counted, figure } from "../../counts.js";
import type { MarkedWord } from "../../inspect/marked-text.js";
import type { Proof } from "../../inspect/proof.js";
import { SOFT_HYPHEN } from "../../unicode.js";
import { Column, controlWidth, offsetOf } from "../parts/column.js";
import { byId, element, moveWithArrows } from "../parts/dom.js";
import { toShellWord } from "../parts/shell.js";
import { Book } from "./book.js";
import { Edits, gapsOf, keyOf, toException } from "./edits.js";

const SAVED_NAME = "exceptions.txt";

const proof = JSON.parse(byId("proof", HTMLScriptElement).text) as Proof;
const suspects = new Map(proof.suspects.map((it) => [keyOf({ text: it.word }), it]));
const edits = new Edits();
const column = new Column(byId("text", HTMLElement), edits.breaksOf, chooseWord);
const book = new Book(proof, column, markWords);
const letters = byId("letters", HTMLElement);
const suspectButtons = new Map<string, HTMLButtonElement>();
let chosen: MarkedWord | undefined;
let savedFile = edits.toFile(proof.exceptions);

function chooseWord(word: MarkedWord, click?: MouseEvent): void {
  chosen = word;
  // A finger is too wide to point between two letters, so it only chooses the word.
  const isPrecise = click && !(click instanceof PointerEvent && click.pointerType === "touch");
  const offset = isPrecise ? offsetAt(column.chosen!, click) : undefined;
  if (offset !== undefined && gapsOf(word).includes(offset)) toggle(word, offset);
  else showWord(word);
}

/** The place between two letters of a drawn word that is nearest to the pointer. */
function offsetAt(span: HTMLElement, { clientX, clientY }: MouseEvent): number {
  const range = new Range();
  let offset = 0;
  let nearest = { offset, distance: Infinity };
  for (const node of span.childNodes) {
    if (!(node instanceof Text) || node.data === SOFT_HYPHEN) continue;
    for (let at = 0; at < node.length; at++, offset++) {
      range.setStart(node, at);
      range.setEnd(node, at + 1);
      const { left, right, top, bottom } = range.getBoundingClientRect();
      for (const [side, x] of [left, right].entries()) {
        const distance = Math.hypot(clientX - x, 4 * Math.max(top - clientY, clientY - bottom, 0));
        if (distance < nearest.distance) nearest = { offset: offset + side, distance };
      }
    }
  }
  return nearest.offset;
}

function toggle(word: MarkedWord, offset: number): void {
  edits.toggle(word, offset);
  showChange(keyOf(word));
}

function showChange(key: string): void {
  column.redraw((word) => keyOf(word).endsWith(key));
  markWords();
  if (chosen) showWord(chosen);
  suspectButtons.get(key)?.classList.toggle("done", edits.changes.has(key));
  listChanges();
}

function markWords(): void {
  const isChanged = (word: MarkedWord): boolean => edits.breaksOf(word) !== word.breaks;
  const isSuspect = (word: MarkedWord): boolean =>
    word.breaks.length > 0 && suspects.has(keyOf(word));
  for (const span of column.find(() => true)) delete span.dataset.state;
  for (const span of column.find(isSuspect)) span.dataset.state = "suspect";
  for (const span of column.find(isChanged)) span.dataset.state = "changed";
}

/** The chosen word in large letters, with a button wherever it could break. */
function showWord(word: MarkedWord): void {
  const { text } = word;
  const focused = [...letters.querySelectorAll("button")].findIndex((it) => it.matches(":focus"));
  const breaks = edits.breaksOf(word).map(offsetOf);
  const gaps = gapsOf(word);
  const buttons = gaps.map((offset) =>
    element("button", {
      ariaLabel: `${text.slice(0, offset)}-${text.slice(offset)}`,
      ariaPressed: String(breaks.includes(offset)),
      onclick: () => toggle(word, offset),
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
}

function describe(word: MarkedWord, gapCount: number): string {
  const key = keyOf(word);
  const notes = [
    `${toException(word.text, edits.breaksOf(word))}, ${counted(book.counts.get(key)!, "time")}`,
  ];
  const suspect = edits.changes.has(key) ? undefined : suspects.get(key);
  if (suspect) notes.push(`Suspect: ${suspect.reason}`);
  if (word.keptWhole) notes.push(`Kept whole: ${word.keptWhole}`);
  else if (word.isFixed) notes.push("No exception can change it here");
  else if (gapCount === 0) notes.push("It is too short to break");
  return `${notes.join(". ")}.`;
}

function listChanges(): void {
  const rows = Array.from(edits.changes, ([key, { word, breaks }]) => {
    const undo = (): void => {
      edits.changes.delete(key);
      showChange(key);
      column.root.focus({ preventScroll: true });
    };
    return element("li", {}, [
      element("b", {}, [toException(word.text, breaks)]),
      element("small", {}, [`was ${toException(word.text, word.breaks)}`]),
      element("button", { onclick: undo, ariaLabel: `Undo ${key}` }, ["Undo"]),
    ]);
  });
  byId("changes", HTMLElement).replaceChildren(element("ul", {}, rows));
  byId("change-count", HTMLElement).textContent = figure(rows.length);
  byId("save", HTMLButtonElement).disabled = rows.length === 0;
}

function listSuspects(): void {
  const list = byId("suspects", HTMLElement);
  const words = new Map(
    proof.words.filter((it) => it.breaks.length > 0).map((it) => [keyOf(it), it]),
  );
  for (const [key, { count, reason }] of suspects) {
    const { text, breaks } = words.get(key)!;
    // The list is one stop for the Tab key, and the arrow keys move inside it.
    const button = element("button", { tabIndex: list.hasChildNodes() ? -1 : 0 }, [
      element("b", {}, [toException(text, breaks)]),
      element("span", {}, [figure(count)]),
      element("small", {}, [reason]),
    ]);
    button.addEventListener("click", ({ detail }) => {
      goToWord(key);
      if (detail === 0) focusLetters();
    });
    suspectButtons.set(key, list.appendChild(button));
  }
  byId("suspect-count", HTMLElement).textContent = figure(suspects.size);
  moveWithArrows(list);
}

function goToWord(key: string): boolean {
  return book.goTo((word) => keyOf(word) === key);
}

/** Goes down or up the list of suspects. */
function goToSuspect(step: number): void {
  const keys = [...suspects.keys()];
  const key = keys[(chosen ? keys.indexOf(keyOf(chosen)) : -1) + step];
  if (key === undefined) return;
  suspectButtons.get(key)!.scrollIntoView({ block: "nearest" });
  goToWord(key);
  focusLetters();
}

function focusLetters(): void {
  const first =
    letters.querySelector<HTMLElement>('[aria-pressed="true"]') ?? letters.querySelector("button");
  first?.focus();
}

function save(): void {
  savedFile = edits.toFile(proof.exceptions);
  const href = URL.createObjectURL(new Blob([savedFile], { type: "text/plain;charset=utf-8" }));
  element("a", { href, download: SAVED_NAME }).click();
  byId("change-list", HTMLDetailsElement).open = true;
  byId("command", HTMLElement).scrollIntoView({ block: "center" });
}

function showCommand(): void {
  const files = proof.files.map(toShellWord);
  const action = proof.words.some((word) => word.wasHyphenated) ? ["redo"] : [];
  const command = ["shyphen", ...action, ...files, "--exceptions", SAVED_NAME];
  byId("command", HTMLElement).textContent = [
    ...command,
    ...(files.length > 0 ? ["--write"] : []),
  ].join(" ");
  if (files.length > 0) document.title = `Proof of ${proof.files.join(", ")}`;
}

const SHORTCUTS: Record<string, (() => void) | undefined> = {
  n: () => goToSuspect(1),
  p: () => goToSuspect(-1),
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
search.addEventListener("input", () => search.setCustomValidity(""));
search.addEventListener("keydown", ({ key }) => {
  if (key !== "Enter") return;
  const wanted = keyOf({
    text: search.value
      .trim()
      .normalize()
      .replace(/[-\u00ad]/g, ""),
  });
  if (goToWord(wanted) || book.goTo((word) => keyOf(word).includes(wanted))) return;
  search.setCustomValidity("The text has no such word.");
  search.reportValidity();
});
byId("next-place", HTMLButtonElement).addEventListener("click", () => goToWord(keyOf(chosen!)));
byId("save", HTMLButtonElement).addEventListener("click", save);
addEventListener("beforeunload", (event) => {
  if (edits.toFile(proof.exceptions) !== savedFile) event.preventDefault();
});

moveWithArrows(letters);
controlWidth();
listSuspects();
listChanges();
showCommand();
book.show(0);
byId("suspect-list", HTMLDetailsElement).open = matchMedia("(min-width: 800px)").matches;
