// All that an exact search of Plan A or C knows, as plain data, so that it can be stored and taken up again.
import { energyBound } from '#shared/hp/bounds.ts';
import { score } from '#shared/hp/energy.ts';
import { problemLength, type Problem } from '#shared/hp/problem.ts';
import { straightFold } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { ProofOutcome } from '#shared/proofs/proof.ts';
import type { ShardNumber } from '#shared/studies/shares.ts';
import { TREE_REVISION, type MethodName } from './methods.ts';
import type { Counts } from './tally.ts';
import type { Piece } from './trail.ts';

/** One method's way through one energy. */
export interface Lane {
  method: MethodName;
  /** What is still to be searched, in order. */
  pieces: Piece[];
  work: number;
  counts: Counts;
}

/** The solutions at or below one energy are sought, or counted. The first lane to finish answers. */
export interface Level {
  energy: number;
  isCount: boolean;
  lanes: Lane[];
}

export interface SearchState {
  revision: number;
  known: ProofOutcome;
  /** A shard searches as the whole does until it `hasParted`, so that all shards choose the same method. */
  shard: ShardNumber | null;
  hasParted: boolean;
  /** The lower bound; but once a shard has parted, that of its share alone. */
  ruledOutBelow: number;
  level: Level | null;
  /** The method that finished the last energy. */
  leader: MethodName | null;
  hasPacking: boolean;
  tasks: number;
  work: number;
  heuristic: { runs: number; work: number; workAtLastGain: number };
}

export function firstGuess(problem: Problem): ProofOutcome {
  const length = problemLength(problem);
  const best = {
    sequence: problem.plan === 'A' ? problem.sequence : 'H'.repeat(problem.weight).padEnd(length, 'P'),
    fold: problem.plan === 'B' ? problem.fold : straightFold(length),
  };
  const { energy: lowerBound, name: boundName } = energyBound(problem);
  const energy = score(LATTICES[problem.lattice], best).value;
  return { energy, best, lowerBound, boundName, countedAt: null, solutions: null, solutionsAtLeast: 0, listed: null };
}

export function firstState(problem: Problem, shard: ShardNumber | null = null): SearchState {
  const known = firstGuess(problem);
  return {
    revision: TREE_REVISION,
    known,
    shard,
    hasParted: false,
    ruledOutBelow: known.lowerBound,
    level: null,
    leader: null,
    hasPacking: false,
    tasks: 0,
    work: 0,
    heuristic: { runs: 0, work: 0, workAtLastGain: 0 },
  };
}

/** Whether nothing better than the best fold is left, in the whole or in this shard's share. */
export function isSettled({ known, ruledOutBelow }: SearchState): boolean {
  return ruledOutBelow >= known.energy;
}

/** Roughly: how much of the present energy the furthest lane has searched, from 0 to 1. */
export function shareDone({ level, shard, hasParted }: SearchState): number {
  const shareOf = ({ sieves }: Piece): number => sieves.reduce((share, { modulus }) => share / modulus, 1);
  const whole = shard && hasParted ? 1 / shard.count : 1;
  const left = level?.lanes.map(({ pieces }) => pieces.reduce((sum, piece) => sum + shareOf(piece), 0) / whole);
  return 1 - Math.min(1, ...(left ?? []));
}
