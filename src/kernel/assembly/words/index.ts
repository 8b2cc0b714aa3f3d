// The hot loops, in AssemblyScript. `../build.ts` compiles them, and `../kernel.ts` calls them.

export { allocateAutomaton, letters, startAutomaton, weigh, weights } from "./automaton";
export { allocateInterleaving, interleave, positions, source, target } from "./interleave";
export { allocateMemo } from "./memo";
export { allocateOffers, offers, readOffers } from "./offers";
export { units } from "./text";
export {
  addedLetters,
  addedParents,
  allocateTrie,
  blockStarts,
  childCounts,
  edgeLetters,
  editOffer,
  linkAddedNodes,
  offerIds,
} from "./trie";
export { breaks, handed, scan } from "./scan";
