// Finds words and their breaks, and puts soft hyphens into text. `../word-kernel.ts` is its host.

import { freeAll } from "../../wasm/assembly/memory";
import { forgetTraits } from "./text";

export { allocateAutomaton, letters, startAutomaton, weigh, weights } from "./automaton";
export { allocateInterleaving, interleave, positions, source, target } from "./interleave";
export { allocateMemo } from "./memo";
export { allocateValues, values, readValues } from "./values";
export { units } from "./text";
export {
  addedLetters,
  addedParents,
  allocateTrie,
  blockStarts,
  childCounts,
  edgeLetters,
  editValue,
  linkAddedNodes,
  valueIds,
} from "./trie";
export { breaks, deferred, scan } from "./scan";

/** Makes the instance ready for other patterns. */
export function forgetAll(): void {
  freeAll();
  forgetTraits();
}
