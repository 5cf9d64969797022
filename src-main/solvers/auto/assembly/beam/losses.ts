// How the beam judges a partial chain. Each side of an H is a bond, half a contact, or lost: it faces a P or nothing.
// The fewer sides lost, the more contacts. A free site counts as an H with its chance in the template, so an H gains
// nothing by an early contact that it would have had anyway, and a P pays for the room that it takes in the core.
// Losses are in sides, times CERTAIN. `sum` is the sum of the cells beside a site.
import { coloursAreFree, directions, length } from '../../../search-parts/assembly/model';
import { CLOSENESS_SHIFT } from '../shell';
import { CERTAIN, CHANCE_MASK, H_SHIFT, REACH, TAKEN_SHIFT } from './template';

export function roomIn(sum: i32): i32 {
  return directions - ((sum >> TAKEN_SHIFT) & 15);
}

export function hBeadsIn(sum: i32): i32 {
  return (sum >> H_SHIFT) & 15;
}

/** What a bead of this colour loses on its free sides. */
export function openLoss(colour: i32, sum: i32): i32 {
  const chances = (sum & CHANCE_MASK) - hBeadsIn(sum) * CERTAIN;
  return select(roomIn(sum) * CERTAIN - chances, chances, colour);
}

/** What placing a bead adds, on all its sides. Its placed neighbours have already paid their guess at this site. */
export function placingLoss(colour: i32, cell: i32, sum: i32): i32 {
  const hBeads = hBeadsIn(sum);
  const pBeads = directions - roomIn(sum) - hBeads;
  const own = cell & CHANCE_MASK;
  return openLoss(colour, sum) + (pBeads - hBeads) * (colour * CERTAIN - own);
}

/** A free site with one free neighbour is a dead end. Unless the chain goes there now, it will hold no H. */
export function passingLoss(cell: i32, sum: i32, deadEndDread: i32): i32 {
  const surplus = 2 * (sum & CHANCE_MASK) - (directions - 1) * CERTAIN;
  return select((deadEndDread * (cell & CHANCE_MASK) * max(0, surplus)) / (2 * CERTAIN), 0, roomIn(sum) === 1);
}

/** What a P pays for being too far for the next H to reach the core. Even a long loop must stay within the shell. */
export function strayLoss(cell: i32, bondsToH: i32): i32 {
  if (bondsToH > length) return 0;
  const tooFar = max(0, REACH + 1 - (cell >> CLOSENESS_SHIFT) - min(bondsToH, REACH));
  return tooFar * (coloursAreFree ? CERTAIN : (2 * CERTAIN) / 5);
}
