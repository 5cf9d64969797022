import { badInput } from '../errors.ts';
import type { LatticeName } from '../lattice/lattice.ts';

/** Those that are offered. */
export const SOLVER_NAMES = ['auto', 'saw', 'saw-2014', 'saw-pull', 'remc', 'perm'] as const;
/** For the replication: `saw-2014` under other orders of the triangular digits, which the paper leaves undefined. */
export const REORDERED_WALKS = ['saw-2014-03214', 'saw-2014-04231', 'saw-2014-01432', 'saw-2014-24301'] as const;
export type ReorderedWalk = (typeof REORDERED_WALKS)[number];

export const ALL_SOLVER_NAMES = [...SOLVER_NAMES, ...REORDERED_WALKS] as const;
export type SolverName = (typeof ALL_SOLVER_NAMES)[number];

/** One value for each reordered walk, from its digits, lowest first. */
export function byReorderedWalk<Value>(
  valueOf: (digitOrder: string, name: ReorderedWalk) => Value,
): Record<ReorderedWalk, Value> {
  const entries = REORDERED_WALKS.map((name) => [name, valueOf(name.replace('saw-2014-', ''), name)]);
  return Object.fromEntries(entries) as Record<ReorderedWalk, Value>;
}

export interface SolverFacts {
  title: string;
  description: string;
  /** What it counts as a probe. Probe counts compare only between solvers that agree here. */
  probe: string;
  /** What it counts as a step of walkLength. */
  step: string;
  /** A run's budget when the user sets none. */
  defaultMaxProbes: number;
  /** Raised whenever a seed would give another run than before, so that old and new runs are never mixed. */
  revision: number;
  /** The one lattice that it works on, if not all. */
  onlyLattice?: LatticeName;
}

const WALK_FACTS = {
  probe: 'an unmarked neighbour, one digit away',
  step: 'a move to a new pivot',
  defaultMaxProbes: 2 ** 24,
  revision: 1,
};

export const SOLVER_FACTS: Readonly<Record<SolverName, SolverFacts>> = {
  auto: {
    title: 'Automatic',
    description: 'The fastest search, with nothing to tune: beam search, and fitting the chain to compact cores.',
    probe: 'a unit of work, about as long as one attempted pull move',
    step: 'a bead added to a beam, a try at a core, or an accepted move',
    defaultMaxProbes: 2 ** 26,
    revision: 2,
  },
  saw: {
    title: 'Self-avoiding walk',
    description: "Brglez's walk over turn digits, as the paper's text states it.",
    ...WALK_FACTS,
  },
  'saw-2014': {
    title: 'Self-avoiding walk, as run in 2014',
    description: "The same walk, with the tie rule and start inferred from the paper's numbers.",
    ...WALK_FACTS,
  },
  ...byReorderedWalk((digitOrder): SolverFacts => ({
    title: `Self-avoiding walk, as run in 2014, with digits ${digitOrder}`,
    description: `saw-2014, with the triangular turn digits in the order ${[...digitOrder].join(', ')}.`,
    ...WALK_FACTS,
    onlyLattice: 'triangular',
  })),
  'saw-pull': {
    title: 'Walk over pull moves',
    description: 'The five rules over pull moves, marking contact maps.',
    probe: 'a neighbour, one pull move or H–P swap away',
    step: 'a move to a new pivot',
    defaultMaxProbes: 2 ** 24,
    revision: 1,
  },
  remc: {
    title: 'Replica exchange',
    description: 'Replica-exchange Monte Carlo with pull moves.',
    probe: 'an attempted move',
    step: 'an accepted move',
    defaultMaxProbes: 2 ** 26,
    revision: 1,
  },
  perm: {
    title: 'Chain growth',
    description: 'Chain growth with pruning and enrichment.',
    probe: 'a site or colour tried for the next bead',
    step: 'a bead placed',
    defaultMaxProbes: 2 ** 26,
    revision: 1,
  },
};

export function checkSolverFits(solver: SolverName, { lattice }: { lattice: LatticeName }): void {
  const { onlyLattice = lattice } = SOLVER_FACTS[solver];
  if (lattice !== onlyLattice)
    throw badInput(`${solver} works only on the ${onlyLattice} lattice.`, { field: 'solver' });
}
