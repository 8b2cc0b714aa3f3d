import { Marks } from "../../word/marks.js";
import { changesSpelling, positionOf } from "../../inspect/position.js";
import type { ProseToken, ProseWord } from "../../inspect/prose.js";
import { SOFT_HYPHEN } from "../../unicode.js";
import { isPlain, lettersOf, toHyphenated } from "../../outputs/hyphenated.js";
import type { Discretionary } from "../../outputs/tokens.js";
import { escapeHtml, toPage } from "./page.js";
import { toParagraphs } from "./paragraphs.js";
import { WHY_KEPT_WHOLE } from "./wording.js";

const STYLE = `
main { width: var(--width, 24em); margin-inline: auto; padding: 0 .6em; border-inline: 1px solid var(--rule);
  font-size: 19px; line-height: 1.6; hyphens: manual; }
body:has(#justify:checked) main { text-align: justify; }
output { display: inline-block; width: 3.5em; }
i { margin: 0 -1px; padding: 0 1px; background: linear-gradient(var(--mark, #d6372b) 0 0) bottom / 100% 45% no-repeat; }
i.spelling { --mark: #009e73; background-size: 100% 100%; }
body:has(#marks:not(:checked)) main i { background: none; }
.kept, .alone { border-radius: 3px; }
.kept { color: #0b57b0; background: #2b7fd422; }
.alone { color: #7d5200; background: #e69f0026; }
@media (prefers-color-scheme: dark) { .kept { color: #8ec2ff; } .alone { color: #f3c765; } }`;

const CONTROLS = [
  '<label>Width <input type="range" id="width" min="6" max="50" step="0.5" value="24"> <output id="shown"></output></label>',
  '<label><input type="checkbox" id="justify" checked> justify</label>',
  '<label><input type="checkbox" id="marks" checked> show breaks</label>',
  "<span><i></i>&ensp;break</span>",
  '<span><i class="spelling"></i>&ensp;changes the spelling</span>',
  '<span class="kept">kept whole by a feature</span>',
  '<span class="alone">protected or skipped</span>',
];

const SCRIPT = `
const slider = document.getElementById("width");
function resize() {
  document.querySelector("main").style.setProperty("--width", slider.value + "em");
  document.getElementById("shown").value = slider.value + " em";
}
slider.addEventListener("input", resize);
resize();`;

/** The prose of some documents in a column, which the browser breaks where we allow it. */
export function proofPage(documents: readonly Iterable<ProseToken>[]): string {
  const content = documents
    .flatMap((tokens) =>
      toParagraphs(Array.from(tokens, (it) => (it.type === "word" ? it : it.text))),
    )
    .map((pieces) => {
      const language = pieces.find((it) => typeof it !== "string")?.language ?? "";
      const drawn = pieces.map((it) => (typeof it === "string" ? drawBetween(it) : drawWord(it)));
      return `<p dir="auto" lang="${escapeHtml(language)}">${drawn.join("")}</p>`;
    });
  return toPage({ title: "Proof", style: STYLE, controls: CONTROLS, content, script: SCRIPT });
}

/** Letters between words were never given to the patterns. */
function drawBetween(text: string): string {
  if (!/\p{L}/u.test(text)) return escapeHtml(text);
  return escapeHtml(text).replace(/\S(?:.*\S)?/s, '<span class="alone">$&</span>');
}

function drawWord(word: ProseWord): string {
  const { text, breaks, keptWhole } = word;
  let drawn = "";
  let start = 0;
  for (const it of breaks)
    drawn += escapeHtml(text.slice(start, (start = positionOf(it)))) + drawBreak(it, word);
  drawn = (drawn + escapeHtml(text.slice(start))).replaceAll(SOFT_HYPHEN, "");
  if (!keptWhole || !wouldBreak(word)) return drawn;
  return `<span class="kept" title="Kept whole: ${escapeHtml(WHY_KEPT_WHOLE[keptWhole])}">${drawn}</span>`;
}

function drawBreak(it: Discretionary, word: ProseWord): string {
  if (isPlain(it, word.breaker)) return "<i></i>&shy;";
  // A browser cannot change the spelling at a break, so this one is only shown.
  if (changesSpelling(it))
    return `<i class="spelling" title="${escapeHtml(toHyphenated(word, word.breaker))}"></i>`;
  return "<i></i><wbr>";
}

/** Colouring "The" for its capital would only be noise. */
function wouldBreak(word: ProseWord): boolean {
  const { breaker } = word;
  if (breaker.rules.method) return true;
  const found = new Marks();
  breaker.addBreaks(breaker.wordFrom(lettersOf(word, breaker)), found);
  return found.length > 0;
}
