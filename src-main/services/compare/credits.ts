import type { CreditedSolution } from '#shared/api/compare-solutions.ts';
import { score } from '#shared/hp/energy.ts';
import { solutionName } from '#shared/hp/curation.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { storedSolutions } from '../../store/compare/solution-search.ts';
import type { Store } from '../../store/store.ts';
import { instanceNameOf } from '../instances/index.ts';
import { BEST_FOLDS, PAPER_SOLUTIONS, type PaperSolution } from '../references.ts';

type Credit = Pick<CreditedSolution, 'origin' | 'name' | 'credit'>;

export function withCredit({ lattice, sequence, fold, energy }: Solution, credit: Credit): CreditedSolution {
  return { lattice, sequence, fold, energy, bbSize: score(LATTICES[lattice], { sequence, fold }).bbSize, ...credit };
}

/** The paper's "equivalent" and "better" are not named after their instance, since they have another sequence. */
function paperName({ kind, instance, figure }: PaperSolution): string {
  if (kind === 'referenced') return `${instance}, as in the paper`;
  return instance ? "The paper's co-design" : `The paper's Figure ${figure}`;
}

let bundled: CreditedSolution[] | undefined;

/** The folds that ship with the application: the published ones first. */
export function bundledSolutions(): readonly CreditedSolution[] {
  return (bundled ??= [
    ...PAPER_SOLUTIONS.map((one) => withCredit(one, { origin: 'published', name: paperName(one), credit: one.source })),
    ...BEST_FOLDS.map((one) =>
      withCredit(one, { origin: 'sawfold', name: `${one.instance}, by Sawfold`, credit: one.source }),
    ),
  ]);
}

export function creditedSolutions(store: Store, ids: readonly number[]): CreditedSolution[] {
  return storedSolutions(store, ids).map(({ name: own, citation, experiment, ...solution }) => {
    const name = solutionName(instanceNameOf(store, solution), own);
    if (citation) return { ...solution, origin: 'published', name: name || 'Your reference', credit: citation };
    if (experiment === null)
      return { ...solution, origin: 'workspace', name: name || 'Unnamed', credit: 'Kept in this workspace' };
    return {
      ...solution,
      origin: 'workspace',
      name: name || `From ${experiment}`,
      credit: `Found in this workspace by ${experiment}`,
    };
  });
}
