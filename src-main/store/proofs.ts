import { score, type Coordinate } from '#shared/hp/energy.ts';
import { answersProblem, type Problem } from '#shared/hp/problem.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { problemKey, type CountAtEnergy } from '#shared/proofs/knowledge.ts';
import type { ProofOutcome } from '#shared/proofs/proof.ts';
import { dropUnusedSolutions, keepSolution, MisscoredError } from './solutions.ts';
import type { Store } from './store.ts';

export interface StoredProof {
  lowerBound: number;
  boundName: string | null;
  solutionId: number;
  energy: number;
}

export function findProof(store: Store, problem: Problem): StoredProof | undefined {
  return store
    .statement<StoredProof>(
      `SELECT lower_bound AS lowerBound, bound_name AS boundName, solution_id AS solutionId, energy
       FROM proofs JOIN solutions ON solutions.id = solution_id WHERE problem = ?`,
    )
    .get(problemKey(problem));
}

function rescoredList(problem: Problem, listed: readonly Coordinate[], maxEnergy: number): string {
  const scored = listed.map((one) => {
    const { energy } = score(LATTICES[problem.lattice], one);
    if (energy !== null && energy <= maxEnergy && answersProblem(problem, one)) return { ...one, energy };
    throw new MisscoredError(`${one.sequence}.${one.fold} was counted at or below ${maxEnergy}, but does not belong.`);
  });
  return JSON.stringify(scored.sort((a, b) => a.energy - b.energy));
}

function keepCount(store: Store, problem: Problem, energy: number, outcome: ProofOutcome): void {
  const { solutions, solutionsAtLeast, listed } = outcome;
  store
    .statement(
      `INSERT INTO solution_counts (problem, energy, solutions, at_least, listed) VALUES (?, ?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET solutions = excluded.solutions, listed = excluded.listed,
         at_least = max(at_least, excluded.at_least) WHERE solutions IS NULL`,
    )
    .run(
      problemKey(problem),
      energy,
      solutions && JSON.stringify(solutions),
      solutionsAtLeast,
      listed && rescoredList(problem, listed, energy),
    );
}

/** Adds what a search knows to what is stored. Knowledge only grows: a short search never undoes a long one. */
export function keepProof(store: Store, problem: Problem, outcome: ProofOutcome, appVersion: string): void {
  store.write(() => {
    const stored = findProof(store, problem);
    const { lowerBound, boundName } = stored && stored.lowerBound >= outcome.lowerBound ? stored : outcome;
    const solutionId =
      stored && stored.energy <= outcome.energy
        ? stored.solutionId
        : keepSolution(store, { ...outcome.best, lattice: problem.lattice, energy: outcome.energy }).id;
    store
      .statement(
        `INSERT INTO proofs (problem, lower_bound, bound_name, solution_id, app_version) VALUES (?, ?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET lower_bound = excluded.lower_bound, bound_name = excluded.bound_name,
           solution_id = excluded.solution_id, app_version = excluded.app_version`,
      )
      .run(problemKey(problem), lowerBound, boundName, solutionId, appVersion);
    if (stored) dropUnusedSolutions(store, [stored.solutionId]);
    if (outcome.countedAt !== null) keepCount(store, problem, outcome.countedAt, outcome);
  });
}

export function countsOf(store: Store, problem: Problem): CountAtEnergy[] {
  return store
    .statement<{ energy: number; solutions: string | null; atLeast: number; listed: number }>(
      `SELECT energy, solutions, at_least AS atLeast, listed IS NOT NULL AS listed
       FROM solution_counts WHERE problem = ? ORDER BY energy`,
    )
    .all(problemKey(problem))
    .map((row) => ({ ...row, solutions: row.solutions && JSON.parse(row.solutions), listed: row.listed === 1 }));
}

/** Every solution at or below an energy, best first, or null if no count has kept them. */
export function listedSolutions(store: Store, problem: Problem, energy: number): Solution[] | null {
  const listed = store
    .statement<string | null>('SELECT listed FROM solution_counts WHERE problem = ? AND energy = ?')
    .pluck()
    .get(problemKey(problem), energy);
  if (!listed) return null;
  return (JSON.parse(listed) as Omit<Solution, 'lattice'>[]).map((one) => ({ ...one, lattice: problem.lattice }));
}

/** The best of all the workspace's solutions that answer a problem. */
export function bestSolutionOf(store: Store, problem: Problem): Solution | null {
  const best = (condition: string, ...values: (string | number)[]): Solution | null =>
    store
      .statement<Solution>(
        `SELECT lattice, sequence, fold, energy FROM solutions WHERE lattice = ? AND ${condition} ORDER BY energy LIMIT 1`,
      )
      .get(problem.lattice, ...values) ?? null;
  if (problem.plan === 'A') return best('sequence = ?', problem.sequence);
  if (problem.plan === 'C') return best('length = ? AND weight = ?', problem.length, problem.weight);
  return best('fold = ? AND weight = ?', canonicalFold(LATTICES[problem.lattice], problem.fold), problem.weight);
}
