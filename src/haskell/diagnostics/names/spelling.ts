/** Chooses the names that a misspelt one may have meant, by the same rule as GHC. */

const MOST_SUGGESTIONS = 3;

/** The fewest insertions, deletions, replacements and swaps of neighbours between two words. */
function editDistance(left: string, right: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const replace = last[column - 1] + (left[row - 1] === right[column - 1] ? 0 : 1);
      const swapped = left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const swap = swapped ? beforeLast[column - 2] + 1 : Infinity;
      current.push(Math.min(replace, swap, last[column] + 1, current[column - 1] + 1));
    }
    [beforeLast, last] = [last, current];
  }
  return last[right.length];
}

/** The closest few candidates, best first. A longer word may have more mistakes. */
export function closestSpellings<Candidate>(
  written: string,
  candidates: readonly Candidate[],
  spellingOf: (candidate: Candidate) => string,
): Candidate[] {
  const limit = Math.floor((written.length + 2) / 4);
  return candidates
    .map((candidate) => ({ candidate, text: spellingOf(candidate) }))
    .filter(({ text }) => Math.abs(text.length - written.length) <= limit)
    .map((entry) => ({ ...entry, distance: editDistance(entry.text, written) }))
    .filter(({ distance }) => distance <= limit)
    .sort(
      (left, right) =>
        left.distance - right.distance ||
        left.text.length - right.text.length ||
        Number(left.text > right.text) - Number(left.text < right.text),
    )
    .slice(0, MOST_SUGGESTIONS)
    .map(({ candidate }) => candidate);
}
