import * as fc from 'fast-check';
import type { Problem } from '#shared/hp/problem.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { firstCollision, foldOfTurns, FORWARD, sitesOf } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';

/** A sequence with a fold that may be infeasible. */
export function anyCoordinate(lattice: Lattice, minLength: number, maxLength: number) {
  const bead = fc.tuple(fc.constantFrom('H', 'P'), fc.nat(lattice.turnNames.length - 1));
  return fc.array(bead, { minLength, maxLength, size: 'max' }).map((beads) => ({
    sequence: beads.map(([letter]) => letter).join(''),
    fold: foldOfTurns([FORWARD, ...beads.slice(2).map(([, turn]) => turn)]),
  }));
}

/** Straightens the turns before each collision until none is left. */
function untangled(lattice: Lattice, fold: string) {
  const digits = [...fold];
  for (let collision; (collision = firstCollision(sitesOf(lattice, digits.join(''))));) {
    digits[digits.findLastIndex((digit, bond) => bond < collision!.bead && digit !== '2')] = '2';
  }
  return digits.join('');
}

export function feasibleCoordinate(lattice: Lattice, minLength: number, maxLength: number) {
  return anyCoordinate(lattice, minLength, maxLength).map((one) => ({ ...one, fold: untangled(lattice, one.fold) }));
}

export function anyProblem(lattice: Lattice, minLength: number, maxLength: number): fc.Arbitrary<Problem> {
  return feasibleCoordinate(lattice, minLength, maxLength).chain(({ sequence, fold }) =>
    fc.constantFrom<Problem>(
      { plan: 'A', lattice: lattice.name, sequence },
      { plan: 'B', lattice: lattice.name, fold, weight: weightOf(sequence) },
      { plan: 'C', lattice: lattice.name, length: sequence.length, weight: weightOf(sequence) },
    ),
  );
}
