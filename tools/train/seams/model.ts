import { LONGEST_ENDING, SeamFinder } from "../../../src/word/seams.js";
import { type BreaksOf, canBeFirst, canBeLast } from "./labels.js";
import type { Lexeme } from "./sources.js";
import { PREFIXES } from "./word-lists.js";

export interface Labelled extends Lexeme {
  readonly seams: readonly number[];
}

/** A part is common if this many compounds have it. */
const COMMON = 8;
const ENDING = /^(?:e|e[mnrs]|ens|ern|n|ns|nen|s|se[ns]?)$/;
/** Nouns that end so take an "s" in front of a seam. */
const LINKS_WITH_S = /(?:ung|heit|keit|schaft|ion|tät|ling|tum)$/;

/** Makes the text that `SeamFinder` reads: the parts of the words, and no compounds. */
export function buildModel(words: readonly Labelled[], breaksOf: BreaksOf): string {
  const parts = new Parts();
  for (const word of words) if (word.seams.length > 0) parts.addCompound(word);

  // A simple word is added only where the parts so far would get it wrong, alone or in a compound.
  const simpleWords = words.filter(({ seams }) => seams.length === 0);
  for (const word of simpleWords) if (isLikelyPart(word, parts)) parts.addSimpleWord(word);
  const finder = new SeamFinder(parts.toString());
  for (const { forms } of simpleWords) {
    for (const form of forms) {
      if (finder.seamsOf(form, breaksOf(form)).length > 0) parts.add(form, ".");
    }
  }
  return parts.toString();
}

/** Nouns and adjectives make new compounds. Those that are a prefix and a part need no entry. */
function isLikelyPart({ lemma, kind }: Lexeme, parts: Parts): boolean {
  if (kind !== "noun" || lemma.length < 4) return false;
  if (parts.has(lemma)) return true;
  if (lemma.length < 5 || lemma.length > 10 || lemma.endsWith("erin")) return false;
  return ![...PREFIXES].some((it) => lemma.startsWith(it) && parts.has(lemma.slice(it.length)));
}

/** "-" for a form in front of a seam, and "." for one at the end of a word. */
type Place = "-" | ".";

class Parts {
  private readonly places = new Map<string, Set<Place>>();
  private readonly uses = new Map<string, number>();

  has(form: string): boolean {
    return this.places.has(swiss(form));
  }

  add(form: string, place: Place): void {
    const key = swiss(form);
    this.places.set(key, (this.places.get(key) ?? new Set<Place>()).add(place));
  }

  addCompound({ lemma, forms, seams }: Labelled): void {
    let start = 0;
    for (const seam of seams) {
      this.add(lemma.slice(start, seam), "-");
      this.countUse(lemma.slice(start, seam));
      start = seam;
    }
    this.countUse(lemma.slice(start));
    for (const form of forms) {
      const last = form.slice(start);
      if (form.startsWith(lemma.slice(0, start)) && canBeLast(last)) this.add(last, ".");
    }
  }

  addSimpleWord({ lemma, forms }: Lexeme): void {
    if (canBeLast(lemma)) for (const form of forms) this.add(form, ".");
    if (!canBeFirst(lemma)) return;
    this.add(LINKS_WITH_S.test(lemma) ? `${lemma}s` : lemma, "-");
    if (lemma.endsWith("e") && forms.has(`${lemma}n`)) this.add(`${lemma}n`, "-");
  }

  toString(): string {
    const sections = new Map<string, string[]>([["prefix", [...PREFIXES]]]);
    for (const [stem, forms] of this.formsByStem()) {
      const uses = forms.reduce((sum, form) => sum + (this.uses.get(form) ?? 0), 0);
      const endings = forms.flatMap((form) =>
        [...this.places.get(form)!].map((place) => form.slice(stem.length) + place),
      );
      const heading = [uses >= COMMON ? "common" : "rare", ...endings.sort()].join(" ");
      if (!sections.has(heading)) sections.set(heading, []);
      sections.get(heading)!.push(stem);
    }
    const texts = [...sections].map(([heading, stems]) => `[${heading}]\n${stems.join("\n")}\n`);
    return texts.sort().join("");
  }

  private countUse(form: string): void {
    this.uses.set(swiss(form), (this.uses.get(swiss(form)) ?? 0) + 1);
  }

  /** A form that is a shorter one with an ending shares its line. */
  private formsByStem(): Map<string, string[]> {
    const stems = new Map<string, string[]>();
    for (const form of [...this.places.keys()].sort()) {
      let cut = Math.max(2, form.length - LONGEST_ENDING);
      while (
        cut < form.length &&
        !(stems.has(form.slice(0, cut)) && ENDING.test(form.slice(cut)))
      ) {
        cut++;
      }
      const stem = form.slice(0, cut);
      stems.set(stem, [...(stems.get(stem) ?? []), form]);
    }
    return stems;
  }
}

function swiss(form: string): string {
  return form.replaceAll("ß", "ss");
}
