import { score, type Coordinate } from '#shared/hp/energy.ts';
import { answersProblem, type Problem } from '#shared/hp/problem.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { problemKey, problemOfKey, type CountAtEnergy } from '#shared/proofs/knowledge.ts';
import type { ProofOutcome } from '#shared/proofs/proof.ts';
import { dropUnusedSolutions, keepSolution, MisscoredError } from './solutions.ts';
import type { Store } from './store.ts';

type CountOutcome = Pick<ProofOutcome, 'solutions' | 'solutionsAtLeast' | 'listed'>;

interface StoredProof {
  lowerBound: number;
  boundName: string | null;
  solutionId: number;
  sequence: string;
  fold: string;
  energy: number;
  appVersion: string;
}

export function findProof(store: Store, problem: Problem): StoredProof | undefined {
  return store
    .statement<StoredProof>(
      `SELECT lower_bound AS lowerBound, bound_name AS boundName, solution_id AS solutionId, sequence, fold, energy,
         app_version AS appVersion
       FROM proofs JOIN solutions ON solutions.id = solution_id WHERE problem = ?`,
    )
    .get(problemKey(problem));
}

function rescoredList(problem: Problem, listed: readonly Coordinate[], maxEnergy: number): string {
  // A design problem's fold has several spellings in space.
  const sameTask = (one: Coordinate): boolean =>
    answersProblem(problem.plan === 'B' ? { ...problem, fold: one.fold } : problem, one);
  const scored = listed.map(({ sequence, fold }) => {
    const one = { sequence, fold };
    const { energy } = score(LATTICES[problem.lattice], one);
    if (energy !== null && energy <= maxEnergy && sameTask(one)) return { ...one, energy };
    throw new MisscoredError(`${one.sequence}.${one.fold} was counted at or below ${maxEnergy}, but does not belong.`);
  });
  return JSON.stringify(scored.sort((a, b) => a.energy - b.energy));
}

function keepCount(store: Store, problem: Problem, energy: number, count: CountOutcome): void {
  const { solutions, solutionsAtLeast, listed } = count;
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

function keepOptimum(store: Store, problem: Problem, found: Omit<StoredProof, 'solutionId'>): void {
  const stored = findProof(store, problem);
  const bound = stored && stored.lowerBound >= found.lowerBound ? stored : found;
  const best = stored && stored.energy <= found.energy ? stored : found;
  const solutionId = keepSolution(store, { ...best, lattice: problem.lattice }).id;
  if (bound.lowerBound > best.energy) {
    throw new MisscoredError(
      `A proof rules out all below ${bound.lowerBound}, yet ${best.sequence}.${best.fold} scores ${best.energy}.`,
    );
  }
  store
    .statement(
      `INSERT INTO proofs (problem, lower_bound, bound_name, solution_id, app_version) VALUES (?, ?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET lower_bound = excluded.lower_bound, bound_name = excluded.bound_name,
         solution_id = excluded.solution_id, app_version = excluded.app_version`,
    )
    .run(problemKey(problem), bound.lowerBound, bound.boundName, solutionId, bound.appVersion);
  if (stored) dropUnusedSolutions(store, [stored.solutionId]);
}

/** Adds what a search knows to what is stored. Knowledge only grows: a short search never undoes a long one. */
export function keepProof(store: Store, problem: Problem, outcome: ProofOutcome, appVersion: string): void {
  store.write(() => {
    keepOptimum(store, problem, { ...outcome, ...outcome.best, appVersion });
    if (outcome.countedAt !== null) keepCount(store, problem, outcome.countedAt, outcome);
  });
}

/** Adds another workspace's proofs and counts. Call it inside `store.write`. */
export function mergeProofs(store: Store, source: Store): void {
  for (const key of source.statement<string>('SELECT problem FROM proofs').pluck().all()) {
    const problem = checkProblem(problemOfKey(key));
    const proof = findProof(source, problem);
    if (!proof) continue;
    keepOptimum(store, problem, proof);
    for (const { energy, solutions, atLeast } of countsOf(source, problem)) {
      const listed = listedSolutions(source, problem, energy);
      keepCount(store, problem, energy, { solutions, solutionsAtLeast: atLeast, listed });
    }
  }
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
        `SELECT lattice, sequence, fold, energy FROM kept_solutions WHERE lattice = ? AND ${condition} ORDER BY energy LIMIT 1`,
      )
      .get(problem.lattice, ...values) ?? null;
  if (problem.plan === 'A') return best('sequence = ?', problem.sequence);
  if (problem.plan === 'C') return best('length = ? AND weight = ?', problem.length, problem.weight);
  return best('fold = ? AND weight = ?', canonicalFold(LATTICES[problem.lattice], problem.fold), problem.weight);
}
