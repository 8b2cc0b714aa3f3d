/** "; did you mean …?" with the candidates nearest to `wrong`, or "" when none is near. */
export function didYouMean(wrong: string, candidates: Iterable<string>): string {
  const near = nearest(wrong, candidates).map((candidate) => `"${candidate}"`);
  return near.length > 0 ? `; did you mean ${near.join(" or ")}?` : "";
}

export function nearest(wrong: string, candidates: Iterable<string>): string[] {
  const typed = wrong.slice(0, 40).toLowerCase();
  const scored = [...candidates].map((name) => ({
    name,
    cost: distance(typed, name.toLowerCase()),
  }));
  const least = Math.min(...scored.map(({ cost }) => cost), Math.ceil(typed.length / 3));
  const best = scored.filter(({ cost }) => cost === least).map(({ name }) => name);
  const sameStart = best.filter((name) => name[0]?.toLowerCase() === typed[0]);
  return (sameStart.length > 0 ? sameStart : best).slice(0, 4);
}

/** Edit distance, where swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = last[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        last[j]! + 1,
        row[j - 1]! + 1,
        changed,
        swapped ? beforeLast[j - 2]! + 1 : changed,
      );
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length]!;
}
