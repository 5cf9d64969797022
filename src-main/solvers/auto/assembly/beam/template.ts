// A template is a blurred core: for each site, a guess at the chance that it ends up holding an H.
import { beside, directions, weight } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { cells, layerEnds, shell, shellCapacity, surround } from '../shell';
import { addWork } from '../work';

/** A cell's low bits hold that chance, in these units. Its fields leave room for a sum over a site's neighbours. */
export const CERTAIN = 64;
export const CHANCE_MASK = 1023;
export const TAKEN_SHIFT = 10;
export const H_SHIFT = 14;
export const REACH = 5;
const BLURRED_LAYERS = 2;

let blurred = Row.at<i32>(0);

export function allocateTemplate(): void {
  blurred = Row.of<i32>(shellCapacity());
}

export function sumBeside(site: i32): i32 {
  let sum = cells[beside(site, 0)] + cells[beside(site, 1)] + cells[beside(site, 2)] + cells[beside(site, 3)];
  for (let direction = 4; direction < directions; direction += 2) {
    sum += cells[beside(site, direction)] + cells[beside(site, direction + 1)];
  }
  return sum;
}

export function layTemplate(chanceInCore: i32, blurs: i32): void {
  surround(REACH);
  for (let index = 0; index < weight; index++) cells[shell[index]] += chanceInCore;
  const size = layerEnds[BLURRED_LAYERS];
  for (let blur = 0; blur < blurs; blur++) {
    for (let index = 0; index < size; index++) {
      const own = cells[shell[index]] & CHANCE_MASK;
      blurred[index] = (directions * (own + 1) + (sumBeside(shell[index]) & CHANCE_MASK)) / (2 * directions) - own;
    }
    for (let index = 0; index < size; index++) cells[shell[index]] += blurred[index];
  }
  addWork(blurs * size * 4);
}
