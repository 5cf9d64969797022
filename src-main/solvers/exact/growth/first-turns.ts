import type { Lattice, Symmetry } from '#shared/lattice/lattice.ts';

/** The directions worth trying while some symmetries still leave the whole chain in place: one of each kind. */
export interface Turns {
  directions: number[];
  /** What applies after taking each of `directions`. */
  after: Turns[];
  /** Whether a reflection leaves the chain in place. */
  achiral: boolean;
  /** How many symmetries do, the identity included. */
  symmetries: number;
}

/** Following these from the first bond on visits one fold of each `mirror` class. */
export function firstTurns(lattice: Lattice): Turns {
  function turnsUnder(symmetries: readonly Symmetry[]): Turns {
    const turns: Turns = {
      directions: [...lattice.directions.keys()].filter((one) => symmetries.every((image) => image[one] >= one)),
      after: [],
      achiral: symmetries.some((symmetry) => lattice.reflections.includes(symmetry)),
      symmetries: symmetries.length,
    };
    for (const direction of turns.directions) {
      const left = symmetries.filter((image) => image[direction] === direction);
      turns.after.push(left.length === symmetries.length ? turns : turnsUnder(left));
    }
    return turns;
  }
  return turnsUnder([...lattice.rotations, ...lattice.reflections]);
}
