import type { InstanceWork } from '#shared/api/instances.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import { experimentsFolding, getExperiment } from '../../store/experiments.ts';
import { tablesWithProblem } from '../../store/fold-tables/rows.ts';
import { entriesOfSolutions, keptOfSequence } from '../../store/library/entry-reading.ts';
import { bestSolutionOf } from '../../store/proofs.ts';
import type { Store } from '../../store/store.ts';

const MOST_EXPERIMENTS = 50;
const MOST_KEPT = 10;

export function workOnSequence(store: Store, chain: Pick<Solution, 'lattice' | 'sequence'>): InstanceWork {
  const experiments = experimentsFolding(store, chain.lattice, chain.sequence);
  const kept = keptOfSequence(store, chain.lattice, chain.sequence);
  const otherLattices = LATTICE_NAMES.filter((lattice) => lattice !== chain.lattice);
  return {
    elsewhere: otherLattices.flatMap((lattice) => bestSolutionOf(store, foldingProblemOf({ ...chain, lattice })) ?? []),
    experiments: experiments.slice(0, MOST_EXPERIMENTS).map((id) => {
      const { experiment, name, solver, state, best } = getExperiment(store, id);
      return { experiment, name, solver, state, best };
    }),
    moreExperiments: Math.max(0, experiments.length - MOST_EXPERIMENTS),
    tables: tablesWithProblem(store, foldingProblemOf(chain)),
    kept: entriesOfSolutions(store, kept.slice(0, MOST_KEPT)).sort((a, b) => a.energy - b.energy),
    moreKept: Math.max(0, kept.length - MOST_KEPT),
  };
}
