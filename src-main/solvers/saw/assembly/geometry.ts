// The lattice, as tables that the host fills: see ../lattice-tables.ts. A frame is one of at most 24 rotations.
const ROW = 32;

/** [frame][digit]: the frame after a turn. */
export const NEXT_FRAME = memory.data(ROW * ROW, 64);
/** [rotation][frame]: the frame once rotated. */
export const ROTATED_FRAME = memory.data(ROW * ROW, 64);
/** [arm][raises][digit][frame]: the rotation that a move gives the arm, from the digit and frame of its bond. */
export const ARM_ROTATION = memory.data(2 * 2 * 16 * ROW, 64);
/** [frame], and [direction]: steps between 64-bit sites, which never wrap. */
export const BOND_STEPS = memory.data(8 * ROW, 64);
export const NEIGHBOUR_STEPS = memory.data(8 * ROW, 64);
/** [arm][rotation][frame], and [direction]: steps between the board's cells, in bytes. */
export const ARM_CELL_STEPS = memory.data(4 * 2 * ROW * ROW, 64);
export const NEIGHBOUR_CELL_STEPS = memory.data(4 * ROW, 64);

/** The beads after a bond's first bead, and those before it. */
export const TAIL = 0;
export const HEAD = 1;

export let directionCount = 0;
export let boardMask = 0;

export function setLattice(directions: i32, boardBytes: i32): void {
  directionCount = directions;
  boardMask = boardBytes - 1;
}

export function nextFrame(frame: i32, digit: i32): i32 {
  return load<u8>(frame * ROW + digit, NEXT_FRAME);
}

export function rotatedFrame(rotation: i32, frame: i32): i32 {
  return load<u8>(rotation * ROW + frame, ROTATED_FRAME);
}

export function armRotation(arm: i32, raises: i32, digit: i32, frame: i32): i32 {
  return load<u8>(((arm * 2 + raises) * 16 + digit) * ROW + frame, ARM_ROTATION);
}

/** The address of the steps, by frame, that lead outwards along a rotated arm. */
export function armCellSteps(arm: i32, rotation: i32): usize {
  return ARM_CELL_STEPS + 4 * ROW * (arm * ROW + rotation);
}
