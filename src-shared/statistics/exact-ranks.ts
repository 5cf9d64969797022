/** The work grows as the square of (ranked runs × those that the smaller sample can hold). This takes a few ms. */
const MAX_EXACT_SIZE = 2000;

/**
 * The chance that a sample of `size` runs, drawn at random from `total`, has a rank sum at least `distance` from its
 * mean. The lowest `ranked` runs fall in ties of the given sizes, and the rest are tied for last place. Null where
 * that is too much work.
 */
export function exactRankP(
  size: number,
  total: number,
  ranked: number,
  tieSizes: () => number[],
  distance: number,
): number | null {
  const mostTaken = Math.min(size, ranked);
  if (ranked * mostTaken > MAX_EXACT_SIZE) return null;

  // Ranks are doubled, so that the mid-rank of a tie is whole. chance[k][s]: k runs taken so far, with rank sum s.
  const chance = Array.from({ length: mostTaken + 1 }, (_, taken) => new Float64Array(2 * ranked * taken + 1));
  chance[0][0] = 1;
  let seen = 0;
  for (const tie of tieSizes()) {
    const rank = 2 * seen + tie + 1;
    for (const end = seen + tie; seen < end; seen++) {
      for (let taken = Math.min(seen, size - 1); taken >= 0; taken--) {
        const take = (size - taken) / (total - seen);
        const [row, nextRow] = [chance[taken], chance[taken + 1]];
        for (let sum = taken * (taken + 1); sum <= taken * rank; sum++) {
          nextRow[sum + rank] += row[sum] * take;
          row[sum] *= 1 - take;
        }
      }
    }
  }

  const lastRank = ranked + 1 + total;
  let p = 0;
  chance.forEach((row, taken) => {
    const offset = (size - taken) * lastRank - size * (total + 1);
    for (let sum = 0; sum < row.length; sum++) if (Math.abs(sum + offset) >= 2 * distance) p += row[sum];
  });
  return p;
}
