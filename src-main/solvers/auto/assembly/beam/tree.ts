// The beam's partial chains, as a tree with a row of nodes for each depth. One chain at a time lies on the grid. A row
// is in the order of its parents, so going from one chain to the next moves only a few beads.
import { length, MAX_LENGTH } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { cells } from '../shell';
import { CERTAIN, H_SHIFT, TAKEN_SHIFT } from './template';
import { addWork } from '../work';

const P_CELL = 1 << TAKEN_SHIFT;
const H_CELL = P_CELL + (1 << H_SHIFT) + CERTAIN;

/** By depth, for the chain on the grid: its bead's site, doubled, plus 1 for H. */
export const laid = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
const laidNodes = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
const coveredCells = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
let laidCount = 0;

let parents = Row.at<u16>(0);
let placements = Row.at<i32>(0);
let rowSize = 0;

export function allocateTree(maxWidth: i32): void {
  parents = Row.of<u16>(maxWidth * length);
  placements = Row.of<i32>(maxWidth * length);
}

export function plantTree(width: i32): void {
  rowSize = width;
}

export function setNode(depth: i32, node: i32, parent: i32, placement: i32): void {
  parents[depth * rowSize + node] = u16(parent);
  placements[depth * rowSize + node] = placement;
}

/** Lays the chain that ends in this node. */
export function visit(depth: i32, node: i32): void {
  let shared = depth;
  for (; shared >= 0 && (shared >= laidCount || laidNodes[shared] !== node); shared--) {
    if (shared < laidCount) cells[laid[shared] >> 1] = coveredCells[shared];
    laidNodes[shared] = node;
    node = parents[shared * rowSize + node];
  }
  for (let next = shared + 1; next <= depth; next++) {
    const placement = placements[next * rowSize + laidNodes[next]];
    laid[next] = placement;
    coveredCells[next] = cells[placement >> 1];
    cells[placement >> 1] = select(H_CELL, P_CELL, placement & 1);
  }
  laidCount = depth + 1;
  addWork(2 * (depth - shared));
}

export function liftChain(): void {
  while (laidCount > 0) {
    laidCount--;
    cells[laid[laidCount] >> 1] = coveredCells[laidCount];
  }
}
