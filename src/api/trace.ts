import type { Setup } from "../engine/setup.js";
import type { Discretionary } from "../writers/tokens.js";

export interface Trace {
  word: string;
  breaks: Discretionary[];
}

export function traceWord(setup: Setup, word: string): Trace {
  const [token] = setup.startTokens().end(word);
  return { word, breaks: token?.type === "word" ? token.breaks : [] };
}
