// An order in which to place beads, such that those placed are always one stretch of the chain.
import { coloursAreFree, isH, length, MAX_LENGTH } from '../../../search-parts/assembly/model';
import { randomBelow } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';

/** In bonds: how far the choice of the end to grow may favour one of them. */
const MOST_LEANING = 3;
const ON_A_TAIL = 2 * MAX_LENGTH;

/** By depth: the bead placed. */
export const beadAt = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
/** By depth: the depth of the placed bead that it bonds to. */
export const anchorAt = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
/** By depth: the depth of the stretch's other end, or -1 if that end has no more to grow. */
export const otherTipAt = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
/** By depth: how many bonds further on the next H is. On a tail it exceeds the length. */
export const bondsToHAt = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));

function bondsToH(from: i32, way: i32): i32 {
  for (let bead = from + way; bead >= 0 && bead < length; bead += way) if (isH(bead)) return abs(bead - from);
  return ON_A_TAIL;
}

function randomH(): i32 {
  let bead = randomBelow(length);
  while (!isH(bead)) bead = (bead + 1) % length;
  return bead;
}

/** Starts at any H, and leaves long runs of P for last, since they can reach almost anywhere. */
export function drawOrder(): void {
  let first = coloursAreFree ? 0 : randomH();
  let last = first;
  let depthOfFirst = 0;
  let depthOfLast = 0;
  const leaning = randomBelow(2 * MOST_LEANING) - MOST_LEANING;
  beadAt[0] = first;
  for (let depth = 1; depth < length; depth++) {
    const back = coloursAreFree ? 1 : bondsToH(first, -1);
    const forth = coloursAreFree ? 2 : bondsToH(last, 1);
    const forwards = first === 0 || (last < length - 1 && forth + leaning < back);
    beadAt[depth] = forwards ? ++last : --first;
    anchorAt[depth] = forwards ? depthOfLast : depthOfFirst;
    otherTipAt[depth] = forwards ? (first > 0 ? depthOfFirst : -1) : last < length - 1 ? depthOfLast : -1;
    bondsToHAt[depth] = (forwards ? forth : back) - 1;
    if (forwards) depthOfLast = depth;
    else depthOfFirst = depth;
  }
}
