import type { z } from 'zod';
import type { SolverLabel, solverNamesSchema } from '#shared/api/compare-runs.ts';
import { STYLED_SOLVERS } from '#shared/compare/solver-style.ts';
import { badInput } from '#shared/errors.ts';
import { solverLabel } from '#shared/studies/experiment-facts.ts';
import { setSolverName, solverNames } from '../../store/compare/solver-names.ts';
import { listExperiments } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';

/** In the order in which they came. */
function solversInUse(store: Store): string[] {
  return [...new Set(listExperiments(store).map(solverLabel))];
}

/** The name and look of every solver in the workspace, which no choice of experiments changes. */
export function solverLabels(store: Store): SolverLabel[] {
  const [solvers, names] = [solversInUse(store), solverNames(store)];
  const styled = [...new Set([...STYLED_SOLVERS, ...solvers])];
  return solvers.map((solver) => ({ solver, name: names.get(solver) ?? solver, style: styled.indexOf(solver) }));
}

export function renameSolvers(store: Store, { names }: z.output<typeof solverNamesSchema>): SolverLabel[] {
  return store.write(() => {
    const solvers = solversInUse(store);
    for (const { solver, name } of names) {
      if (!solvers.includes(solver))
        throw badInput(`No experiment here has the solver "${solver}". They have: ${solvers.join(', ') || 'none'}.`);
      setSolverName(store, solver, name);
    }
    const labels = solverLabels(store);
    for (const { solver, name } of names) {
      const other = labels.find((label) => label.solver !== solver && label.name === (name ?? solver));
      if (other) throw badInput(`${solver} and ${other.solver} cannot both be called "${other.name}".`);
    }
    return labels;
  });
}

/** Where both workspaces have renamed a solver, this one's name stays. */
export function mergeSolverNames(store: Store, source: Store): void {
  const ours = solverNames(store);
  for (const [solver, name] of solverNames(source)) if (!ours.has(solver)) setSolverName(store, solver, name);
}
