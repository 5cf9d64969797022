// Each peg's options are the set of sites where it may still go. A table of them has each set, and then its size.
import { weight } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { PEG_ROOM } from './pegs';
import { sizeOf, Sites, words } from './sets';

export type Options = Row<u64>;

/** By peg: how often it has lately been at the heart of a failure. */
export const blame = Row.at<f32>(memory.data(4 * PEG_ROOM, 16));
/** By peg: whether a neighbour's options have changed since it was last revised. */
export const stale = Row.at<u8>(memory.data(PEG_ROOM, 16));
/** Goes up with every narrowing. */
export let changes = 0;

export function tableLength(): i32 {
  return (weight + 2) * (words + 1);
}

export function sitesOf(options: Options, peg: i32): Sites {
  return options.from(peg * (words + 1));
}

export function countOf(options: Options, peg: i32): i32 {
  return i32(options[peg * (words + 1) + words]);
}

/** To be called once a peg's set has been changed. Says how many options are left. */
export function narrowed(options: Options, peg: i32): i32 {
  const set = sitesOf(options, peg);
  const count = sizeOf(set);
  set[words] = count;
  stale[peg - 1] = stale[peg + 1] = 1;
  changes++;
  return count;
}

/** Always false, for the caller to return. */
export function failAt(peg: i32): bool {
  blame[peg] += 1;
  stale.clear(weight + 2);
  return false;
}
