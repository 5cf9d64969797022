/** The exact, two-sided chance of so uneven a split of fair coins. Ties are left out beforehand. */
export function signTestP(wins: number, losses: number): number {
  const trials = wins + losses;
  let [logChance, tail] = [-trials * Math.LN2, 0];
  for (let count = 0; count <= Math.min(wins, losses); count++) {
    tail += Math.exp(logChance);
    logChance += Math.log((trials - count) / (count + 1));
  }
  return Math.min(1, 2 * tail);
}
