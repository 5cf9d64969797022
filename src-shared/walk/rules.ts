// What sets the solvers that walk over turn digits apart. Stored runs replay from their seeds, so none may change.
import { byReorderedWalk, REORDERED_WALKS } from '../hp/solver-catalogue.ts';
import { TURN_DIGITS } from '../lattice/fold.ts';
import { MAX_MARKS } from './walk.ts';

export interface WalkRules {
  /** `last`: the last of the best neighbours wins, in the order of probing that the paper's Figure 5 shows. */
  ties: 'uniform' | 'last';
  /** `rounded`: a starting digit is round((k − 1)u), so the lowest and the highest have half the chance of the rest. */
  start: 'uniform' | 'rounded';
  maxMarks: number;
  /** The turn digits from lowest to highest. It decides what raising and lowering do, and not how a fold is written. */
  digitOrder: string;
}

/** The walk as the paper's text states it. */
const AS_STATED: WalkRules = { ties: 'uniform', start: 'uniform', maxMarks: MAX_MARKS, digitOrder: TURN_DIGITS };
/** The walk as the paper's program ran it, inferred from its Figure 5 and its tables. */
const AS_RUN: WalkRules = { ties: 'last', start: 'rounded', maxMarks: 5_000_000, digitOrder: TURN_DIGITS };

export const WALK_SOLVERS = ['saw', 'saw-2014'] as const;
export type WalkSolver = (typeof WALK_SOLVERS)[number];

export const WALK_NAMES = [...WALK_SOLVERS, ...REORDERED_WALKS] as const;
export type WalkName = (typeof WALK_NAMES)[number];

export const WALK_RULES: Readonly<Record<WalkName, WalkRules>> = {
  saw: AS_STATED,
  'saw-2014': AS_RUN,
  ...byReorderedWalk((digitOrder) => ({ ...AS_RUN, digitOrder })),
};

export function isWalk(solver: string): solver is WalkName {
  return Object.hasOwn(WALK_RULES, solver);
}
