// What `build.ts` makes of `assembly/`.

/** Holds the address of an array in the kernel's memory. */
export interface Variable {
  readonly value: number;
}

/** Each is described where `assembly/` defines it. */
export interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly units: Variable;
  readonly letters: Variable;
  readonly weights: Variable;
  readonly breaks: Variable;
  readonly handed: Variable;
  readonly source: Variable;
  readonly positions: Variable;
  readonly target: Variable;
  readonly edgeLetters: Variable;
  readonly childCounts: Variable;
  readonly offerIds: Variable;
  readonly blockStarts: Variable;
  readonly addedParents: Variable;
  readonly addedLetters: Variable;
  readonly offers: Variable;
  allocateTrie(compiledNodes: number, nodeCount: number): void;
  allocateOffers(count: number, length: number): void;
  readOffers(length: number): void;
  linkAddedNodes(count: number): void;
  editOffer(node: number, id: number): void;
  allocateAutomaton(nodeCount: number, alphabetSize: number, mostCells: number): void;
  allocateMemo(slotCount: number): void;
  allocateInterleaving(): void;
  startAutomaton(): void;
  weigh(count: number): number;
  scan(
    length: number,
    offset: number,
    shortest: number,
    refused: number,
    leftMin: number,
    rightMin: number,
  ): number;
  interleave(count: number, origin: number, signLength: number): void;
}

export interface Imports {
  readonly text: { traitsOf(codePoint: number): number };
}

/** The kernel as JavaScript. */
export function instantiateScript(imports: Imports): Exports;
