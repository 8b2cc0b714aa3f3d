import { Kernel } from "../kernel/kernel.js";
import { OfferSign } from "../kernel/terms.js";
import type { Offer } from "./pattern.js";
import type { PatternTrie } from "./trie.js";

const PLAIN = String.fromCharCode(OfferSign.Plain);
const RESPELLING = String.fromCharCode(OfferSign.Respelling);

/** A kernel that applies the patterns of a trie, as they are now. */
export function createAutomaton(
  trie: PatternTrie,
  traitsOf: (codePoint: number) => number,
): Kernel {
  const { compiled, editedOffers, nodeCount } = trie;
  const edited = [...editedOffers.values()].filter((offer) => offer !== undefined);
  const offers = [...compiled.offers, ...edited].map(spell).join("");

  const kernel = new Kernel(traitsOf, (exports) => {
    exports.allocateTrie(compiled.letters.length, nodeCount);
    exports.allocateOffers(compiled.offers.length + edited.length, offers.length);
    exports.allocateAutomaton(nodeCount, trie.letterCount);
  });
  const { exports } = kernel;
  kernel.writeText(compiled.letters, exports.edgeLetters.value);
  kernel.writeText(compiled.childCounts, exports.childCounts.value);
  kernel.writeText(compiled.offerIds, exports.offerIds.value);
  kernel.writeNumbers(compiled.blockStarts, exports.blockStarts.value);
  kernel.writeText(offers, exports.offers.value);
  exports.readOffers(offers.length);

  for (const [node, letter, child] of trie.edgesAdded()) exports.addEdge(node, letter, child);
  let lastId = compiled.offers.length;
  for (const [node, offer] of editedOffers) exports.editOffer(node, offer ? ++lastId : 0);
  exports.startAutomaton();
  return kernel;
}

function spell(offer: string | Offer): string {
  if (typeof offer === "string") return PLAIN + offer;
  return (offer.respellings ? RESPELLING : PLAIN) + offer.weights;
}
