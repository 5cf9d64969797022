// A feasible coordinate, whose energy is kept up as beads move or change colour. The energy is the H–H bonds less all
// adjacent pairs of H, so moving a bead never has to ask which of its neighbours are bonded to it.
import {
  beside,
  colours,
  directions,
  gridMask,
  length,
  MAX_DIRECTIONS,
  MAX_LENGTH,
} from '../../search-parts/assembly/model';
import { sites } from '../../search-parts/assembly/model';
import { mix } from '../../search-parts/assembly/random';
import { Row } from '../../search-parts/assembly/row';

export let energy = 0;
/** A hash of the H–H contact map: the sum over contacts of the product of their beads' keys. */
export let contactKey: u64 = 0;
export let foldIsGiven = false;
/** By site: 0 if free, else twice (bead + 1), plus 1 for H. */
export let cells = Row.at<u16>(0);
/** For a given fold the host fills this, a row a bead: 1 more than each bead that it touches, then 0. */
export const partners = Row.at<u16>(memory.data(2 * MAX_DIRECTIONS * MAX_LENGTH, 16));

/** The key costs time, so it is kept up only for a search that marks. */
let isKeyed = false;
const beadKeys = Row.at<u64>(memory.data(8 * MAX_LENGTH, 16));

export function allocateChain(given: bool, keyed: bool): void {
  foldIsGiven = given;
  isKeyed = keyed;
  cells = Row.of<u16>(gridMask + 1);
  for (let bead = 0; bead < length; bead++) beadKeys[bead] = (u64(mix(2 * bead + 1)) << 32) + u64(mix(2 * bead + 2));
}

export function restore(energyBefore: i32, keyBefore: u64): void {
  energy = energyBefore;
  contactKey = keyBefore;
}

function hBeside(site: i32): i32 {
  let count = 0;
  count += (cells[beside(site, 0)] & 1) + (cells[beside(site, 1)] & 1);
  count += (cells[beside(site, 2)] & 1) + (cells[beside(site, 3)] & 1);
  for (let direction = 4; direction < directions; direction += 2) {
    count += (cells[beside(site, direction)] & 1) + (cells[beside(site, direction + 1)] & 1);
  }
  return count;
}

function keysBeside(site: i32): u64 {
  let sum: u64 = 0;
  for (let direction = 0; direction < directions; direction++) {
    const cell = i32(cells[beside(site, direction)]);
    if (cell & 1) sum += beadKeys[(cell >> 1) - 1];
  }
  return sum;
}

/** Moves a bead to a free site. The energy is true again once the chain is whole. */
export function shift(bead: i32, to: i32): void {
  const from = sites[bead];
  const cell = cells[from];
  cells[from] = 0;
  if (cell & 1) {
    energy += hBeside(from) - hBeside(to);
    if (isKeyed) contactKey += beadKeys[bead] * (keysBeside(to) - keysBeside(from));
  }
  cells[to] = cell;
  sites[bead] = to;
}

function countContact(bead: i32, other: i32): void {
  if (other < 0 || !colours[other] || abs(bead - other) === 1) return;
  const sign = colours[bead] ? 1 : -1;
  energy -= sign;
  contactKey += beadKeys[bead] * beadKeys[other] * u64(i64(sign));
}

export function flip(bead: i32): void {
  colours[bead] ^= 1;
  if (foldIsGiven) {
    for (let at = bead * MAX_DIRECTIONS; partners[at] > 0; at++) countContact(bead, i32(partners[at]) - 1);
    return;
  }
  cells[sites[bead]] ^= 1;
  for (let direction = 0; direction < directions; direction++) {
    countContact(bead, (i32(cells[beside(sites[bead], direction)]) >> 1) - 1);
  }
}

/** Clears the grid, so that the host may write another coordinate. */
export function liftChain(): void {
  for (let bead = 0; bead < length; bead++) cells[sites[bead]] = 0;
}

/** Takes up the coordinate in `sites` and `colours`. */
export function layChain(): void {
  restore(0, 0);
  for (let bead = 0; !foldIsGiven && bead < length; bead++) cells[sites[bead]] = u16(2 * (bead + 1));
  const wanted = Row.at<u8>(memory.data(MAX_LENGTH, 16));
  wanted.copy(colours, length);
  colours.clear(length);
  for (let bead = 0; bead < length; bead++) if (wanted[bead]) flip(bead);
}
