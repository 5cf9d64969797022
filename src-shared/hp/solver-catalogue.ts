export const SOLVER_NAMES = ['auto', 'saw', 'saw-pull', 'remc', 'perm'] as const;
export type SolverName = (typeof SOLVER_NAMES)[number];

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
}

export const SOLVER_FACTS: Readonly<Record<SolverName, SolverFacts>> = {
  auto: {
    title: 'Automatic',
    description: 'The fastest search, with nothing to tune: beam search and threading onto compact cores.',
    probe: 'a unit of work, about as long as one attempted pull move',
    step: 'a bead added to a beam, a core tried, or an accepted move',
    defaultMaxProbes: 2 ** 26,
    revision: 1,
  },
  saw: {
    title: 'Self-avoiding walk',
    description: "Brglez's walk over turn digits, exactly as in the paper.",
    probe: 'an unmarked neighbour, one digit away',
    step: 'a move to a new pivot',
    defaultMaxProbes: 2 ** 24,
    revision: 1,
  },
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
