// The pull moves of Lesh, Mitzenmacher and Whitesides (2003). One bead steps to a free site beside its anchor, and the
// beads on its other side follow for as long as the chain is broken.
import { beside, directions, gridMask, length, MAX_LENGTH, parityMask } from '../../search-parts/assembly/model';
import { sites, steps } from '../../search-parts/assembly/model';
import { Row } from '../../search-parts/assembly/row';
import { cells, shift } from './chain';

/** `touches` compares sites up to this many steps apart. */
const MAX_GAP = 4;

/** By the difference of two sites, plus `reach`: whether they are neighbours. */
let isStep = Row.at<bool>(0);
let reach = 0;
/** Where the beads of the last pull came from, the leading bead first. */
const vacated = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));
let pulled = 0;

export function allocatePulls(): void {
  for (let direction = 0; direction < directions; direction++) reach = max(reach, MAX_GAP * steps[direction]);
  isStep = Row.of<bool>(2 * reach + 1);
  for (let direction = 0; direction < directions; direction++) isStep[steps[direction] + reach] = true;
}

export function touches(site: i32, nearbySite: i32): bool {
  return isStep[(site - nearbySite + reach) & gridMask];
}

export function isBead(bead: i32): bool {
  return u32(bead) < u32(length);
}

function drag(bead: i32, to: i32): void {
  vacated[pulled++] = sites[bead];
  shift(bead, to);
}

/** Beads take the sites left by those `lag` ahead of them, until the chain is whole. */
function closeUp(first: i32, way: i32, lag: i32): void {
  for (let bead = first; isBead(bead) && !touches(sites[bead], sites[bead - way]); bead += way) {
    drag(bead, vacated[pulled - lag]);
  }
}

/** Without triangles, a bead crosses a square diagonally, and its follower takes the square's free corner. */
function pullByTwo(bead: i32, way: i32, direction: i32, secondDirection: i32): bool {
  const anchored = isBead(bead - way);
  const corner = beside(sites[bead], direction);
  const lead = anchored ? beside(sites[bead - way], direction) : beside(corner, secondDirection);
  if (cells[lead] !== 0 || (anchored && corner === sites[bead - way])) return false;
  const follower = bead + way;
  const alone = anchored && (!isBead(follower) || sites[follower] === corner);
  if (!alone && cells[corner] !== 0) return false;
  drag(bead, lead);
  if (alone) return true;
  drag(follower, corner);
  closeUp(follower + way, way, 2);
  return true;
}

/** With triangles, a bead takes one step, and its follower takes its place. */
function pullByOne(bead: i32, way: i32, direction: i32): bool {
  const lead = beside(sites[isBead(bead - way) ? bead - way : bead], direction);
  const follower = bead + way;
  if (cells[lead] !== 0) return false;
  if (isBead(follower) && !touches(lead, sites[bead]) && !touches(lead, sites[follower])) return false;
  drag(bead, lead);
  closeUp(follower, way, 1);
  return true;
}

/** `way` is 1 if the later beads follow, or -1. Only an end bead that leads by two uses the second direction. */
export function pull(bead: i32, way: i32, direction: i32, secondDirection: i32): bool {
  pulled = 0;
  return parityMask ? pullByTwo(bead, way, direction, secondDirection) : pullByOne(bead, way, direction);
}

/** Puts the beads back. The caller restores the energy. */
export function undoPull(firstBead: i32, way: i32): void {
  for (let nth = pulled - 1, bead = firstBead + nth * way; nth >= 0; nth--, bead -= way) {
    const site = sites[bead];
    sites[bead] = vacated[nth];
    cells[vacated[nth]] = cells[site];
    cells[site] = 0;
  }
}
