// Cuts the work into slices that are short enough for the page to stay responsive. Most of a
// slice's time is the browser's, which lays the changed text out again.

/** How long a slice may take with its layout, in milliseconds. A frame follows it, and 50 in all are felt. */
const SLICE_TIME = 32;
/** In characters. The first slice also loads the language, and its code is not yet warm. */
const FIRST_SLICE = 2000;
/** Each pause costs a frame, which on a long page takes as long as a slice of this length does. */
const SHORTEST_SLICE = 12_000;
/** One slice may be quick by chance, and the next must not take twice as long for that. */
const FASTEST_GROWTH = 1.25;
/**
 * A layout that takes this many times as long as our own work covers more than what changed, as in
 * one large table. Short slices would only repeat it more often.
 */
const WHOLE_LAYOUT = 8;

export class Pace {
  /** How many characters may be done before the next pause. */
  budget = FIRST_SLICE;

  constructor(private readonly page: Document) {}

  /** Counts work that began at the time `start`, and pauses if the budget is spent. */
  async spend(characters: number, start: number): Promise<void> {
    this.budget -= characters;
    if (this.budget > 0) return;
    const written = performance.now();
    // Asking for a size lays out this slice now. Else the next frame would lay out many at once.
    this.page.firstElementChild?.getBoundingClientRect();
    // Some browsers round their clock to a millisecond.
    const [own, layout] = [written - start + 1, performance.now() - written];
    const fitting = characters * Math.min(SLICE_TIME / (own + layout), FASTEST_GROWTH);
    this.budget = Math.max(SHORTEST_SLICE, fitting, (characters * layout) / own / WHOLE_LAYOUT);
    await nextTask();
  }
}

/**
 * A timer would wait for 4 ms, or for a second in a hidden tab. The message goes there and back, so
 * that the page's timers which fell due meanwhile come before our next slice.
 */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => port1.postMessage(undefined);
    port2.onmessage = () => {
      port2.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
