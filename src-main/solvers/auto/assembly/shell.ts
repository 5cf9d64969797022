// The sites around a core, layer by layer.
import { beside, directions, MAX_LENGTH, weight } from '../../search-parts/assembly/model';
import { Row } from '../../search-parts/assembly/row';
import { addWork } from './work';

export const MAX_REACH = 6;
/** A cell's top bits hold its closeness: `reach + 1` in the core, 1 in the outermost layer and 0 beyond. */
export const CLOSENESS_SHIFT = 24;

/** The host puts a core here to have it threaded, or to have a beam grow towards it. */
export const givenCore = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
/** By site. The bits below the closeness are for the caller to use. */
export let cells = Row.at<i32>(0);
/** The core's sites, then each layer's. */
export let shell = Row.at<i32>(0);
export let shellSize = 0;
/** By distance from the core: where that layer ends in `shell`. */
export const layerEnds = Row.at<i32>(memory.data(4 * (MAX_REACH + 1), 16));

export function shellCapacity(): i32 {
  return 4096 + 32 * weight;
}

export function allocateShell(): void {
  shell = Row.of<i32>(shellCapacity());
}

export function placeShellGrid(address: usize): void {
  cells = Row.at<i32>(address);
}

export function liftShell(): void {
  for (let index = 0; index < shellSize; index++) cells[shell[index]] = 0;
  shellSize = 0;
}

/** Adds a site beyond the layers, unless it is in them or there is no room. */
export function extendShell(site: i32): void {
  if (cells[site] !== 0 || shellSize === shellCapacity()) return;
  cells[site] = 1 << CLOSENESS_SHIFT;
  shell[shellSize++] = site;
}

/** Clears the last shell, and lays one around the given core. A very ragged core gets a thinner one. */
export function surround(reach: i32): void {
  liftShell();
  let size = 0;
  for (; size < weight; size++) {
    shell[size] = givenCore[size];
    cells[givenCore[size]] = (reach + 1) << CLOSENESS_SHIFT;
  }
  layerEnds[0] = size;
  for (let distance = 1, index = 0; distance <= reach; distance++) {
    for (; index < layerEnds[distance - 1] && size + directions <= shellCapacity(); index++) {
      for (let direction = 0; direction < directions; direction++) {
        const site = beside(shell[index], direction);
        if (cells[site] !== 0) continue;
        cells[site] = (reach + 1 - distance) << CLOSENESS_SHIFT;
        shell[size++] = site;
      }
    }
    layerEnds[distance] = size;
  }
  shellSize = size;
  addWork(size * directions);
}
