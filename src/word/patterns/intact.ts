import { Stored } from "../constants.js";
import { type CompiledPatterns, weightsOf } from "./compile.js";
import { EDGE } from "./pattern.js";

const intact = new WeakSet<CompiledPatterns>();

/**
 * Whether patterns that come from outside are still a trie, as `compilePatterns` made it. They may
 * have been stored and read back, and the kernel follows their numbers without a check.
 */
export function isIntact(patterns: CompiledPatterns): boolean {
  if (!intact.has(patterns) && hasAllParts(patterns) && isTrie(patterns)) intact.add(patterns);
  return intact.has(patterns);
}

function hasAllParts(patterns: CompiledPatterns): boolean {
  const { alphabet, letters, childCounts, offerIds, blockStarts, offers, respellings } = patterns;
  return (
    [letters, childCounts, offerIds].every(
      (part) => typeof part === "string" && part.length === letters.length,
    ) &&
    typeof alphabet === "string" &&
    alphabet.startsWith(EDGE) &&
    [...new Set(alphabet)].join("") === alphabet &&
    Array.isArray(blockStarts) &&
    blockStarts.length === Math.ceil(letters.length / Stored.Block) &&
    typeof offers === "string" &&
    /^(?:[ !][ !\da-f]*)?$/.test(offers) &&
    Object(respellings) === respellings
  );
}

function isTrie(patterns: CompiledPatterns): boolean {
  const { childCounts, offerIds, blockStarts } = patterns;
  const weights = weightsOf(patterns);
  let nextChild = 1;
  for (let node = 0, gaps = 1, levelEnd = 1; node < childCounts.length; node++) {
    if (node === levelEnd) [gaps, levelEnd] = [gaps + 1, nextChild];
    if (node % Stored.Block === 0 && blockStarts[node / Stored.Block] !== nextChild) return false;
    const childCount = childCounts.charCodeAt(node) - Stored.Zero;
    const valueLength = weights[offerIds.charCodeAt(node) - Stored.Zero]?.length ?? Infinity;
    if (node >= nextChild || childCount < 0 || valueLength > gaps) return false;
    nextChild += childCount;
  }
  return nextChild === childCounts.length;
}
