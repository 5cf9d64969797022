const HALVINGS = 12;

/**
 * e^x to about six digits for |x| up to 50. `Math.exp` may round differently from one machine or engine to the next,
 * which would change a seed's run; the four basic operations may not.
 */
export function exponential(x: number): number {
  const small = Math.abs(x) / (1 << HALVINGS);
  let power = 1 + small * (1 + (small / 2) * (1 + (small / 3) * (1 + small / 4)));
  for (let halving = 0; halving < HALVINGS; halving++) power *= power;
  return x < 0 ? 1 / power : power;
}
