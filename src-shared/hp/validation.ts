// Strict checks of the native notation. The many forms that people type are read in formats/.
import { badInput } from '../errors.ts';
import { firstCollision, FORWARD, sitesOf, TURN_DIGITS } from '../lattice/fold.ts';
import type { Lattice } from '../lattice/lattice.ts';
import { LATTICES } from '../lattice/lattices.ts';
import { LIMITS } from '../limits.ts';
import type { Coordinate } from './energy.ts';
import { problemLength, type Problem } from './problem.ts';

function checkLength(beads: number, field: string): void {
  if (beads >= LIMITS.minLength && beads <= LIMITS.maxLength) return;
  throw badInput(`A chain has ${LIMITS.minLength} to ${LIMITS.maxLength} beads, but this one has ${beads}.`, { field });
}

function checkLetters(text: string, allowed: string, field: string, advice: string): void {
  const letters = [...text];
  const at = letters.findIndex((letter) => !allowed.includes(letter));
  if (at < 0) return;
  throw badInput(`The ${field} has "${letters[at]}" at position ${at + 1}. ${advice}`, { field, column: at + 1 });
}

export function checkSequence(sequence: string): void {
  checkLetters(sequence, 'HP', 'sequence', 'Only H and P are beads.');
  checkLength(sequence.length, 'sequence');
}

/** Returns the fold with its first digit, which only orients the chain, written as 2. */
export function checkFold(lattice: Lattice, fold: string): string {
  const digits = TURN_DIGITS.slice(0, lattice.turnNames.length);
  checkLetters(fold, digits, 'fold', `The ${lattice.name} lattice's turn digits are ${[...digits].join(' ')}.`);
  checkLength(fold.length + 1, 'fold');
  return TURN_DIGITS[FORWARD] + fold.slice(1);
}

export function checkFeasible(lattice: Lattice, fold: string): void {
  const collision = firstCollision(sitesOf(lattice, fold));
  if (!collision) return;
  const { bead, occupant } = collision;
  throw badInput(
    `The fold is infeasible: at position ${bead} it crosses itself, and bead ${bead + 1} lands on bead ${occupant + 1}.`,
    { field: 'fold', column: bead },
  );
}

/** Does not ask that the fold be feasible. */
export function checkCoordinate(lattice: Lattice, { sequence, fold }: Coordinate): Coordinate {
  checkSequence(sequence);
  if (fold.length !== sequence.length - 1) {
    throw badInput(
      `The fold has the wrong length: ${sequence.length} beads need ${sequence.length - 1} turns, but it has ${fold.length}.`,
      { field: 'fold', column: Math.min(fold.length, sequence.length - 1) + 1 },
    );
  }
  return { sequence, fold: checkFold(lattice, fold) };
}

export function checkProblem(problem: Problem): Problem {
  if (problem.plan === 'A') {
    checkSequence(problem.sequence);
    return problem;
  }
  const lattice = LATTICES[problem.lattice];
  const checked = problem.plan === 'B' ? { ...problem, fold: checkFold(lattice, problem.fold) } : problem;
  if (checked.plan === 'B') checkFeasible(lattice, checked.fold);
  const length = problemLength(checked);
  checkLength(length, 'length');
  if (checked.weight < 0) throw badInput('The weight counts H beads, so it cannot be negative.', { field: 'weight' });
  if (checked.weight > length) {
    throw badInput(`The weight, ${checked.weight}, is above the length: there are only ${length} beads to make H.`, {
      field: 'weight',
    });
  }
  return checked;
}
