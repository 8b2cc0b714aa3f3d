import type { Method } from "./method.js";
import type { SeamFinder } from "./seams.js";

/** The settings that concern a word, with every default filled in. Most are options by that name. */
export interface BreakRules {
  readonly language: string;

  // Which words may break:
  readonly minLength: number;
  readonly capitals: boolean;
  readonly acronyms: boolean;
  /** Whether identifiers stay whole. */
  readonly protect: boolean;
  /** Matches the words of the language that only look like lowerCamelCase. */
  readonly prefixedCapital: RegExp | undefined;
  /** Sticky. Matches where the stem of a gender form ends, as in "Lehrer_innen" and "LehrerInnen". */
  readonly genderEnding: RegExp | undefined;
  readonly hyphenOnly: boolean;
  /** Whether a word directly before an object stays whole. */
  readonly strictRightEdge: boolean;

  // Where they break:
  /** Takes the place of the patterns. */
  readonly method: Method | undefined;
  readonly leftMin: number;
  readonly rightMin: number;
  /** Set if seams are wanted and the patterns do not know them. */
  readonly seamFinder: SeamFinder | undefined;
  readonly compoundsOnly: boolean;
  readonly preferCompounds: boolean;
  /** The characters that become breaks after a word. */
  readonly hyphens: string;

  // What a break looks like:
  readonly preHyphen: string;
  readonly postHyphen: string;
  /** Whether a soft hyphen would be wrong, since the language never shows a hyphen. */
  readonly isHyphenless: boolean;
  readonly repeatsHyphen: boolean;
}

/** Why a word was kept whole, by the name of the option or rule that did it. */
export type Reason =
  | "softHyphen"
  | "existingBreak"
  | "protect"
  | "capitals"
  | "acronyms"
  | "minLength"
  | "hyphenOnly"
  | "rightEdge"
  | "rightWords";

/** A break that the weights or an exception allow, but that the result lacks. */
export interface DroppedBreak {
  /** How many characters come before it. */
  position: number;
  /** A break may not lie in a grapheme `cluster`, nor in or just after a change of `spelling`. */
  reason: "leftMin" | "rightMin" | "compoundsOnly" | "preferCompounds" | "cluster" | "spelling";
}
