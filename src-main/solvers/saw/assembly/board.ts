// A feasible pivot of up to 64 beads, on a torus too wide for it to wrap. Sets of beads or bonds are 64-bit masks.
// Each cell holds two: the bead on it, and the H beads beside it.
import { armCellSteps, armRotation, boardMask, directionCount, HEAD, NEIGHBOUR_CELL_STEPS } from './geometry';
import { nextFrame, rotatedFrame, TAIL } from './geometry';
import { isH, length, searchesFold, turnAt, turnCount } from './pivot';

export const BOARD_MAX_LENGTH = 64;

export const OCCUPANT = memory.data(16 << 19, 64);
export const H_BESIDE = OCCUPANT + 8;
/** [bead]: its cell. */
export const CELLS = memory.data(4 * BOARD_MAX_LENGTH, 64);
/** [bond]: its frame. Whichever arm is shorter moves, so the chain tumbles and drifts. */
export const FRAMES = memory.data(BOARD_MAX_LENGTH, 64);
/** [bond]: the contacts that span it, which a turn there gives up. */
export const SPANNING = memory.data(BOARD_MAX_LENGTH, 64);

export let isOnBoard = false;
export let hBeads: u64 = 0;
export let lowerable: u64 = 0;
export let raisable: u64 = 0;
let beadsOnBoard = 0;

export function bit(index: i32): u64 {
  return u64(1) << index;
}

export function cellOf(bead: i32): i32 {
  return load<i32>(4 * bead, CELLS);
}

export function frameOf(bond: i32): i32 {
  return load<u8>(bond, FRAMES);
}

export function shorterArm(bond: i32): i32 {
  return 2 * bond < length - 1 ? HEAD : TAIL;
}

function toggleBeside(cell: i32, beads: u64): void {
  for (let direction = 0; direction < directionCount; direction++) {
    const beside = (cell + load<i32>(4 * direction, NEIGHBOUR_CELL_STEPS)) & boardMask;
    store<u64>(beside, load<u64>(beside, H_BESIDE) ^ beads, H_BESIDE);
  }
}

/** Puts a bead on its cell, or takes it off. */
function toggleBead(bead: i32): void {
  const cell = cellOf(bead);
  store<u64>(cell, load<u64>(cell, OCCUPANT) ^ bit(bead), OCCUPANT);
  toggleBeside(cell, hBeads & bit(bead));
}

function noteTurn(bond: i32): void {
  lowerable = (lowerable & ~bit(bond)) | (u64(turnAt(bond) > 0) << bond);
  raisable = (raisable & ~bit(bond)) | (u64(turnAt(bond) < turnCount - 1) << bond);
}

export function countSpanningContacts(): void {
  let open = 0;
  for (let bead = 0; bead < length - 1; bead++) {
    const touching = load<u64>(cellOf(bead), H_BESIDE) & -i64(isH(bead));
    const closed = i32(popcnt(touching & (bit(bead) - 1)));
    open -= closed;
    store<u8>(bead, open, SPANNING);
    open += i32(popcnt(touching)) - closed;
  }
}

export function clearBoard(): void {
  while (beadsOnBoard > 0) toggleBead(--beadsOnBoard);
  isOnBoard = false;
}

export function putPivotOnBoard(): void {
  hBeads = lowerable = raisable = 0;
  for (let bead = 0, frame = 0, cell = 0; bead < length; bead++) {
    hBeads |= u64(isH(bead)) << bead;
    store<i32>(4 * bead, cell, CELLS);
    toggleBead(beadsOnBoard++);
    if (bead === length - 1) break;
    if (searchesFold && bead > 0) noteTurn(bead);
    frame = nextFrame(frame, turnAt(bead));
    store<u8>(bead, frame, FRAMES);
    cell = (cell + load<i32>(armCellSteps(TAIL, 0) + 4 * frame)) & boardMask;
  }
  countSpanningContacts();
  isOnBoard = true;
}

/** Follows a flip that the pivot has made. */
export function flipOnBoard(bead: i32): void {
  hBeads ^= bit(bead);
  toggleBeside(cellOf(bead), bit(bead));
}

/** Follows a turn that the pivot has made. */
export function turnOnBoard(bond: i32, raises: i32): void {
  const arm = shorterArm(bond);
  const rotation = armRotation(arm, raises, turnAt(bond) + 1 - 2 * raises, frameOf(bond));
  const steps = armCellSteps(arm, rotation);
  const outwards = arm === TAIL ? 1 : -1;
  const end = arm === TAIL ? length : -1;
  let cell = cellOf(bond);
  for (let bead = bond + outwards; bead !== end; bead += outwards) {
    const bondToBead = bead - 1 + arm;
    const frame = frameOf(bondToBead);
    cell = (cell + load<i32>(steps + 4 * frame)) & boardMask;
    store<u8>(bondToBead, rotatedFrame(rotation, frame), FRAMES);
    toggleBead(bead);
    store<i32>(4 * bead, cell, CELLS);
    toggleBead(bead);
  }
  noteTurn(bond);
}
