// A lattice in the form that assembly/geometry.ts reads.
import { turnsOf } from '#shared/lattice/fold.ts';
import { siteKey, type Lattice, type Site } from '#shared/lattice/lattice.ts';

const ROW = 32;
const DIGIT_ROWS = 16;
const CELL_BYTES = 16;
/** Wider than any chain on the board, and odd, so that rows spread over the cache. */
const BOARD_SIDE = 67;
/** Odd, so that multiplying by it keeps sites distinct while it mixes them. */
const SCRAMBLER = 0x9e3779b97f4a7c15n;

export interface LatticeTables {
  boardBytes: number;
  tables: {
    NEXT_FRAME: Uint8Array;
    ROTATED_FRAME: Uint8Array;
    ARM_ROTATION: Uint8Array;
    BOND_STEPS: BigUint64Array;
    NEIGHBOUR_STEPS: BigUint64Array;
    ARM_CELL_STEPS: Int32Array;
    NEIGHBOUR_CELL_STEPS: Int32Array;
  };
}

const siteStep = (site: Site): bigint => BigInt(siteKey(site)) * SCRAMBLER;
const cellStep = ([x, y, z]: Site): number => ((z * BOARD_SIDE + y) * BOARD_SIDE + x) * CELL_BYTES;

/** The tables know a digit by its place in `digitOrder`. */
export function latticeTables(lattice: Lattice, digitOrder: string): LatticeTables {
  const { rotations, heading, directions, dimensions } = lattice;
  const digits = turnsOf(digitOrder);
  const nextFrame = lattice.nextFrame.map((frames) => frames.map((_, place) => frames[digits[place]]));
  const indexOf = new Map(rotations.map((rotation, index) => [rotation.join(), index]));
  const composed = rotations.map((outer) =>
    rotations.map((inner) => indexOf.get(inner.map((direction) => outer[direction]).join()) ?? 0),
  );
  const tables = {
    NEXT_FRAME: new Uint8Array(ROW * ROW),
    ROTATED_FRAME: new Uint8Array(ROW * ROW),
    ARM_ROTATION: new Uint8Array(4 * DIGIT_ROWS * ROW),
    BOND_STEPS: BigUint64Array.from(heading, (direction) => siteStep(directions[direction])),
    NEIGHBOUR_STEPS: BigUint64Array.from(directions, siteStep),
    ARM_CELL_STEPS: new Int32Array(2 * ROW * ROW),
    NEIGHBOUR_CELL_STEPS: Int32Array.from(directions, cellStep),
  };

  composed.forEach((frames, rotation) => {
    tables.ROTATED_FRAME.set(frames, rotation * ROW);
    const steps = frames.map((frame) => cellStep(directions[heading[frame]]));
    const backwards = steps.map((step) => -step);
    tables.ARM_CELL_STEPS.set(steps, rotation * ROW);
    tables.ARM_CELL_STEPS.set(backwards, (ROW + rotation) * ROW);
  });

  nextFrame.forEach((frames, before) => {
    tables.NEXT_FRAME.set(frames, before * ROW);
    frames.forEach((frame, digit) => {
      [frames[digit - 1], frames[digit + 1]].forEach((changed, raises) => {
        if (changed === undefined) return;
        // The tail goes with the bond to its changed frame. The head, if it moves instead, turns the other way.
        const entry = (raises * DIGIT_ROWS + digit) * ROW + frame;
        tables.ARM_ROTATION[entry] = composed.findIndex((rotated) => rotated[frame] === changed);
        tables.ARM_ROTATION[entry + 2 * DIGIT_ROWS * ROW] = composed.findIndex((rotated) => rotated[changed] === frame);
      });
    });
  });

  return { boardBytes: CELL_BYTES * 2 ** Math.ceil(Math.log2(BOARD_SIDE ** dimensions)), tables };
}
