// Finding a solution to compare, and saying whose it is.
import type { z } from 'zod';
import type { choiceRequestSchema, CreditedSolution } from '#shared/api/compare-solutions.ts';
import { kinshipOf } from '#shared/compare/verdict.ts';
import { solutionName } from '#shared/hp/curation.ts';
import { score } from '#shared/hp/energy.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { checkCoordinate, checkFeasible } from '#shared/hp/validation.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { searchSolutions } from '../../store/compare/solution-search.ts';
import { findSolution } from '../../store/solutions.ts';
import type { Store } from '../../store/store.ts';
import { instanceNameOf, sequencesWithNameLike } from '../instances/index.ts';
import { bundledSolutions, creditedSolutions, withCredit } from './credits.ts';

const MOST_CHOICES = 48;

export function choicesFor(
  store: Store,
  request: z.output<typeof choiceRequestSchema>,
): { choices: CreditedSolution[]; more: boolean } {
  const { source, like } = request;
  const search = request.search.toLowerCase();
  const bundled = (source === 'references' ? bundledSolutions() : []).filter(({ name, credit, sequence }) =>
    `${name} ${credit} ${sequence}`.toLowerCase().includes(search),
  );
  const named = search ? sequencesWithNameLike(store, search) : [];
  const choices = [...bundled, ...creditedSolutions(store, searchSolutions(store, request, named, MOST_CHOICES + 1))];
  if (like) {
    const distance = (choice: Solution): number => {
      const kinship = kinshipOf(choice, like);
      if (kinship) return kinship === 'sequence' ? 0 : 1;
      return choice.lattice === like.lattice ? 2 : 3;
    };
    choices.sort((a, b) => distance(a) - distance(b));
  }
  return { choices: choices.slice(0, MOST_CHOICES), more: choices.length > MOST_CHOICES };
}

/** It keeps the spelling that was given, so that the picture lies as the user last saw it. */
export function identifySolution(store: Store, given: Omit<Solution, 'energy'>): CreditedSolution {
  const lattice = LATTICES[given.lattice];
  const coordinate = checkCoordinate(lattice, given);
  checkFeasible(lattice, coordinate.fold);
  const solution = { lattice: lattice.name, ...coordinate, energy: score(lattice, coordinate).value };

  const canonical = canonicalFold(lattice, solution.fold);
  const bundled = bundledSolutions().find(
    (one) =>
      one.lattice === lattice.name &&
      one.sequence === solution.sequence &&
      canonicalFold(lattice, one.fold) === canonical,
  );
  const row = findSolution(store, lattice.name, solution);
  const stored = row && creditedSolutions(store, [row.id])[0];
  const known = stored?.origin === 'published' ? stored : (bundled ?? stored);
  return known
    ? { ...known, ...solution }
    : withCredit(solution, {
        origin: 'workspace',
        name: solutionName(instanceNameOf(store, solution), 'Your fold'),
        credit: 'Not stored in this workspace',
      });
}
