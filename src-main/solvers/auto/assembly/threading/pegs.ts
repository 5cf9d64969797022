// Threading is a constraint problem. Its variables, the pegs, are the H beads. A loop of P beads only limits how far
// apart its two pegs may be, and is routed once they are placed.
import { isH, length, parityMask } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';
import { fitSets, SET_SIZE } from './sets';

/** Pegs count from 1 to the weight, with a dummy at each end that allows anything. */
export const PEG_ROOM = 2 * SET_SIZE + 2;
/** Longer loops are taken to reach as far as one of this length, or of the next shorter. */
export const LONGEST_LOOP = 12;

export const beadOfPeg = Row.at<i32>(memory.data(4 * PEG_ROOM, 16));
export const parityOfPeg = Row.at<i32>(memory.data(4 * PEG_ROOM, 16));
export const pegCounts = Row.at<i32>(memory.data(8, 16));
const pegsByParity = Row.at<i32>(memory.data(4 * 2 * SET_SIZE, 16));
/** The most P beads between two H, as far as LONGEST_LOOP. */
export let longestLoop = 0;

export function pegsOfParity(parity: i32): Row<i32> {
  return pegsByParity.from(parity * SET_SIZE);
}

/** The loop that stands in for one of this many beads. */
export function boundedLoop(beads: i32): i32 {
  return beads <= LONGEST_LOOP ? beads : LONGEST_LOOP - (beads & 1);
}

/** Says whether the sets are large enough for the sequence. */
export function findPegs(): bool {
  let peg = 0;
  for (let bead = 0; bead < length; bead++) {
    if (!isH(bead)) continue;
    const parity = bead & parityMask;
    if (pegCounts[parity] === SET_SIZE) return false;
    if (peg > 0) longestLoop = max(longestLoop, min(bead - beadOfPeg[peg] - 1, LONGEST_LOOP));
    beadOfPeg[++peg] = bead;
    parityOfPeg[peg] = parity;
    pegsOfParity(parity)[pegCounts[parity]] = peg;
    pegCounts[parity] += 1;
  }
  parityOfPeg[0] = parityOfPeg[peg + 1] = -1;
  fitSets(max(pegCounts[0], pegCounts[1]));
  return peg > 1;
}
