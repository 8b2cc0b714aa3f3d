import { Kernel } from "../kernel/kernel.js";
import { OfferSign, Room } from "../kernel/terms.js";
import type { Offer } from "./pattern.js";
import type { PatternTrie } from "./trie.js";

const PLAIN = String.fromCharCode(OfferSign.Plain);
const RESPELLING = String.fromCharCode(OfferSign.Respelling);

/**
 * V8 counts a kernel's memory as used, touched or not, and collects garbage the more often for it.
 * So a kernel is made small, and gives way to a large one after this much text.
 */
const LENGTH_FOR_SMALL = 2048;
const SMALL = { tableCells: 1 << 14, memoSlots: 1 << 6 };
const LARGE = { tableCells: 1 << 23, memoSlots: 1 << 16 };

type TraitsOf = (codePoint: number) => number;

/** Applies the patterns of a trie, which must not change, through a kernel. */
export class Automaton {
  private kernel: Kernel | undefined;
  private lengthSeen = 0;

  constructor(
    private readonly trie: PatternTrie,
    private readonly traitsOf: TraitsOf,
  ) {}

  /** The kernel for the next `length` units of text. */
  kernelFor(length: number): Kernel {
    if (this.lengthSeen <= LENGTH_FOR_SMALL && (this.lengthSeen += length) > LENGTH_FOR_SMALL)
      this.kernel = createKernel(this.trie, this.traitsOf, LARGE);
    return (this.kernel ??= createKernel(this.trie, this.traitsOf, SMALL));
  }

  /**
   * Gives each gap its highest weight. `letters` holds a word with an edge on both sides, and
   * `weights[i]` is for the gap in front of `letters[i]`. Returns whether a pattern that changes
   * spelling matched.
   */
  weigh(letters: Int32Array, count: number, weights: Uint8Array): boolean {
    // Only a plug-in can ask about a word that does not fit, and the rest of it gets no breaks.
    count = Math.min(count, Room.Units);
    const kernel = this.kernelFor(count);
    for (let index = 0; index < count; index++) kernel.letters[index] = letters[index]!;
    const mayRespell = kernel.exports.weigh(count) !== 0;
    for (let gap = 0; gap <= count; gap++) weights[gap] = kernel.weights[gap]!;
    return mayRespell;
  }
}

function createKernel(trie: PatternTrie, traitsOf: TraitsOf, size: typeof SMALL): Kernel {
  const { compiled, added, editedOffers, nodeCount } = trie;
  const edited = [...editedOffers.values()].filter((offer) => offer !== undefined);
  const offers = [...compiled.offers, ...edited].map(spell).join("");

  const kernel = new Kernel((exports) => {
    exports.allocateTrie(compiled.letters.length, nodeCount);
    exports.allocateOffers(compiled.offers.length + edited.length, offers.length);
    exports.allocateAutomaton(nodeCount, trie.letterCount, size.tableCells);
    exports.allocateMemo(size.memoSlots);
  }, traitsOf);
  const { exports } = kernel;
  kernel.memory.writeText(compiled.letters, exports.edgeLetters.value);
  kernel.memory.writeText(compiled.childCounts, exports.childCounts.value);
  kernel.memory.writeText(compiled.offerIds, exports.offerIds.value);
  kernel.memory.writeNumbers(compiled.blockStarts, exports.blockStarts.value);
  kernel.memory.writeText(offers, exports.offers.value);
  exports.readOffers(offers.length);

  kernel.memory.writeNumbers(added.parents, exports.addedParents.value);
  kernel.memory.writeNumbers(added.letters, exports.addedLetters.value);
  exports.linkAddedNodes(added.parents.length);
  let lastId = compiled.offers.length;
  for (const [node, offer] of editedOffers) exports.editOffer(node, offer ? ++lastId : 0);
  exports.startAutomaton();
  return kernel;
}

function spell(offer: string | Offer): string {
  if (typeof offer === "string") return PLAIN + offer;
  return (offer.respellings ? RESPELLING : PLAIN) + offer.weights;
}
