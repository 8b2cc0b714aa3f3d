/** The breaks found that a list has (`right`) or lacks (`wrong`), and its others (`missed`). */
export interface BreakCounts {
  right: number;
  wrong: number;
  missed: number;
}

/** How well the words of a list are broken. Ratios run from 0 to 1, and are 1 with nothing to count. */
export interface Accuracy extends BreakCounts {
  /** How many distinct words the list has. Each counts once. */
  words: number;
  /** The share of the breaks found that are right. */
  precision: number;
  /** The share of the list's breaks that were found. */
  recall: number;
}

export function withRatios({ right, wrong, missed }: BreakCounts): Omit<Accuracy, "words"> {
  const precision = wrong === 0 ? 1 : right / (right + wrong);
  const recall = missed === 0 ? 1 : right / (right + missed);
  return { right, wrong, missed, precision, recall };
}
