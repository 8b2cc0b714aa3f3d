import { catalogue, details } from "./catalogue.js";

/** A bundled language. */
export interface LanguageInfo {
  tag: string;
  /** In English. */
  name: string;
  leftMin: number;
  rightMin: number;
  /** The licence of its patterns. */
  licence: string;
  /** Whether the GPL, LGPL or MPL are the only choices. */
  copyleft: boolean;
}

/** The bundled languages, in the order of their tags. */
export function listLanguages(): LanguageInfo[] {
  return catalogue.map(({ tag, leftMin, rightMin }) => {
    const { name, licence, copyleft = false } = details[tag]!;
    return { tag, name, leftMin, rightMin, licence, copyleft };
  });
}
