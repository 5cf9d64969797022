// How many folds a chain has in all, which makes a density absolute: Grassberger's pruned and enriched growth.
import type { Random } from '#shared/random.ts';
import type { Grid } from '../../search-parts/grid.ts';

/** A chain this much heavier than usual at its length is doubled, and one this much lighter is dropped half the time. */
const SPREAD = 2.5;
const WARM_UP_SHARE = 1 / 10;

/** The logarithm of an unbiased estimate, from about so many steps of growth. */
export function logOfAllFolds({ steps, mask, size }: Grid, length: number, budget: number, random: Random): number {
  const taken = new Uint8Array(size);
  const free = new Int32Array(length * steps.length);
  // Weights are kept near 1 by this factor a bond.
  const shrink = 1 / (steps.length - 1.5);
  const sums = new Float64Array(length);
  const usual = new Float64Array(length);
  let spent = 0;

  function grow(bead: number, site: number, weight: number): void {
    sums[bead] += weight;
    spent++;
    if (bead === length - 1) return;
    let count = 0;
    const first = bead * steps.length;
    for (let direction = 0; direction < steps.length; direction++) {
      const next = (site + steps[direction]) & mask;
      if (!taken[next]) free[first + count++] = next;
    }
    const isLight = weight * SPREAD < usual[bead];
    if (count === 0 || (isLight && random.below(2) === 0)) return;
    const copies = usual[bead] > 0 && weight > SPREAD * usual[bead] ? 2 : 1;
    const nextWeight = ((isLight ? 2 : 1) * weight * count * shrink) / copies;
    taken[site] = 1;
    for (let copy = 0; copy < copies; copy++) grow(bead + 1, free[first + random.below(count)], nextWeight);
    taken[site] = 0;
  }

  let tours = 0;
  for (; spent < budget * WARM_UP_SHARE || sums[length - 1] === 0; tours++) grow(0, 0, 1);
  usual.set(sums.map((sum) => sum / tours));
  sums.fill(0);
  // The number of tours is fixed beforehand, since stopping by the work done would favour light ones.
  const wanted = Math.ceil((tours * budget) / spent);
  for (tours = 0; tours < wanted || sums[length - 1] === 0; tours++) grow(0, 0, 1);
  return Math.log(sums[length - 1] / tours) - (length - 1) * Math.log(shrink);
}
