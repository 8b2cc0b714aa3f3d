/** How many characters of prose decide a language. */
const SAMPLE_LENGTH = 4000;
/** Fewer characters cannot tell one language from all others, so the detector is not even loaded. */
export const SHORTEST_SAMPLE = 200;

/** The start of some prose. It is the same however that is cut, and whatever breaks it has. */
export class Sample {
  text = "";

  constructor(private readonly length = SAMPLE_LENGTH) {}

  get isFull(): boolean {
    return this.text.length >= this.length;
  }

  add(unbroken: string): void {
    if (this.isFull) return;
    const piece = unbroken.replace(/[\s\ufffc\ufdd0]+/g, " ");
    const joined = this.text + (/^$| $/.test(this.text.slice(-1)) ? piece.trimStart() : piece);
    this.text = joined.slice(0, this.length);
  }
}
