// Each peg's options are the set of sites where it may still go.
import { weight } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { PEG_ROOM } from './pegs';

/** By peg: how often it has lately been at the heart of a failure. */
export const blame = Row.at<f32>(memory.data(4 * PEG_ROOM, 16));
/** By peg: whether a neighbour's options have changed since it was last revised. */
export const stale = Row.at<u8>(memory.data(PEG_ROOM, 16));
/** Goes up with every narrowing. */
export let changes = 0;

export function narrow(options: Row<u64>, peg: i32, to: u64): void {
  options[peg] = to;
  stale[peg - 1] = stale[peg + 1] = 1;
  changes++;
}

/** Always false, for the caller to return. */
export function failAt(peg: i32): bool {
  blame[peg] += 1;
  stale.clear(weight + 2);
  return false;
}
