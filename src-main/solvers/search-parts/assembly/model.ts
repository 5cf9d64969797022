// The problem, and the grid of ../grid.ts.
import { Row } from './row';

export const MAX_LENGTH = 2048;
export const MAX_DIRECTIONS = 12;

export const steps = Row.at<i32>(memory.data(4 * MAX_DIRECTIONS, 16));
/** By bead: 1 for H. */
export const colours = Row.at<u8>(memory.data(MAX_LENGTH, 16));
/** By bead. */
export const sites = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));

export let directions = 0;
export let gridMask = 0;
export let gridSide = 0;
export let isPlane = false;
/** The parity of a bead or a site is `index & parityMask`, which is always 0 unless the lattice is bipartite. */
export let parityMask = 0;
export let length = 0;
export let weight = 0;
export let coloursAreFree = false;

export function setLattice(neighbours: i32, mask: i32, side: i32, dimensions: i32, bipartite: bool): void {
  directions = neighbours;
  gridMask = mask;
  gridSide = side;
  isPlane = dimensions === 2;
  parityMask = i32(bipartite);
}

export function setChain(beads: i32, hBeads: i32, free: bool): void {
  length = beads;
  weight = hBeads;
  coloursAreFree = free;
}

export function beside(site: i32, direction: i32): i32 {
  return (site + steps[direction]) & gridMask;
}

export function isH(bead: i32): bool {
  return bead >= 0 && bead < length && colours[bead] === 1;
}

export function isP(bead: i32): bool {
  return bead >= 0 && bead < length && colours[bead] === 0;
}
