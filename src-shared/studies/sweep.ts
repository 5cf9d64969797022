// A sweep is every combination of some problems, targets and solvers. It becomes one study.
import { experimentRequestSchema, type ExperimentRequest } from './requests.ts';
import { parseInput } from '../schemas.ts';
import { badInput } from '../errors.ts';
import { stoppingBound } from '../hp/bounds.ts';
import { problemLength, problemWeight, type Problem } from '../hp/problem.ts';
import type { SolverName } from '../hp/solver-catalogue.ts';
import { checkProblem } from '../hp/validation.ts';
import type { LatticeName } from '../lattice/lattice.ts';
import { LIMITS } from '../limits.ts';
import { counted, formatNumber } from '../text.ts';
import { beadsOfWeight, type Weight } from './lists.ts';
import { defaultName, targetRefusal } from './wording.ts';

/** A sequence, a fold or a length. Its lattice applies unless the sweep lists some. */
export type Subject = { lattice: LatticeName } & (
  { plan: 'A'; sequence: string; instance: string | null } | { plan: 'B'; fold: string } | { plan: 'C'; length: number }
);

export interface Sweep extends Pick<ExperimentRequest, 'runs' | 'seed' | 'maxProbes' | 'maxSeconds'> {
  subjects: Subject[];
  lattices: LatticeName[];
  /** For Plans B and C. */
  weights: Weight[];
  /** With none, each experiment takes its default. */
  targets: number[];
  solvers: SolverName[];
}

export interface Refusal {
  name: string;
  reason: string;
  field: 'weight' | 'target';
}

export interface ExpandedSweep {
  /** For the study, should its user give none. */
  name: string;
  experiments: (ExperimentRequest & { name: string })[];
  /** Combinations that cannot be: a weight above the length, or a target that a bound rules out. */
  refused: Refusal[];
}

interface Case {
  problem: Problem;
  instance: string | null;
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => unknown = (item) => item): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(keyOf(item)), item])).values()];
}

/** A fault in the subject itself is a mistake to mend, so it throws. */
function casesOf(subject: Subject, weights: readonly Weight[]): Case[] {
  if (subject.plan === 'A') {
    const { instance, ...problem } = subject;
    return [{ problem: checkProblem(problem), instance }];
  }
  const weightless = checkProblem({ ...subject, weight: 0 });
  if (weights.length === 0) throw badInput('Give a weight, the number of H beads.', { field: 'weight' });
  return weights.map((share) => {
    const weight = beadsOfWeight(share, problemLength(weightless));
    const problem = { ...weightless, weight };
    return { problem: weight < 0 ? checkProblem(problem) : problem, instance: null };
  });
}

function checkAxes({ subjects, lattices, weights, targets, solvers }: Sweep): void {
  if (subjects.length === 0) throw badInput('There is no problem to solve.');
  if (solvers.length === 0) throw badInput('Choose a solver.', { field: 'solver' });
  if (new Set(lattices).size > 1 && subjects.some(({ plan }) => plan === 'B')) {
    throw badInput('A fold lies on one lattice, so it cannot be swept over several.', { field: 'lattice' });
  }
  const weighted = subjects.reduce((sum, { plan }) => sum + (plan === 'A' ? 1 : weights.length), 0);
  const size = weighted * (lattices.length || 1) * (targets.length || 1) * solvers.length;
  if (size <= LIMITS.maxExperimentsPerStudy) return;
  const most = formatNumber(LIMITS.maxExperimentsPerStudy);
  throw badInput(`This sweep has ${counted(size, 'combination')}, but a study has at most ${most} experiments.`);
}

/** Two long sequences or two folds of one size have the same default name, so later ones are numbered. */
function namesOf(cases: readonly Case[]): string[] {
  const seen = new Map<string, number>();
  return cases.map(({ problem, instance }) => {
    const name = defaultName(problem, instance);
    const times = (seen.get(name) ?? 0) + 1;
    seen.set(name, times);
    return times === 1 ? name : `${name} (${times})`;
  });
}

/** Shortens the start of a name that is too long, since its end is what tells it from its neighbours. */
function fitted(start: string, end: string): string {
  return start.slice(0, LIMITS.maxNameLength - end.length) + end;
}

function studyName(cases: readonly Case[], firstName: string, targets: number, solvers: number): string {
  const kinds = (keyOf: (problem: Problem) => unknown): number =>
    distinct(cases.map(({ problem }) => keyOf(problem))).length;
  const axes = {
    sequence: kinds((problem) => problem.plan === 'A' && problem.sequence),
    fold: kinds((problem) => problem.plan === 'B' && problem.fold),
    length: kinds((problem) => problem.plan === 'C' && problem.length),
    weight: kinds((problem) => problem.plan !== 'A' && problem.weight),
    lattice: kinds((problem) => problem.lattice),
    target: targets,
    solver: solvers,
  };
  const swept = Object.entries(axes).flatMap(([axis, count]) => (count > 1 ? [counted(count, axis)] : []));
  if (swept.length === 0) return fitted(firstName, '');
  return cases.length === 1 ? fitted(firstName, `, by ${swept.join(', ')}`) : `Sweep of ${swept.join(', ')}`;
}

/** No two experiments of a study share a run, which the tests between them assume. */
export function seedOfExperiment(studySeed: number, position: number): number {
  return (studySeed + position) % (LIMITS.maxSeed + 1);
}

/** Refused combinations keep their positions, so that a stronger bound changes nobody's seed. */
export function expandSweep(sweep: Sweep): ExpandedSweep {
  checkAxes(sweep);
  const { subjects, lattices, weights, runs, seed, maxProbes, maxSeconds } = sweep;
  const placed = subjects.flatMap((subject) =>
    lattices.length > 0 ? lattices.map((lattice) => ({ ...subject, lattice })) : [subject],
  );
  const cases = distinct(placed.flatMap((subject) => casesOf(subject, weights)));
  const targets = sweep.targets.length > 0 ? distinct(sweep.targets) : [null];
  const solvers = distinct(sweep.solvers);
  for (const target of targets) {
    parseInput(experimentRequestSchema, { problem: cases[0].problem, target, runs, seed, maxProbes, maxSeconds });
  }

  const names = namesOf(cases);
  const expanded: ExpandedSweep = {
    name: studyName(cases, names[0], targets.length, solvers.length),
    experiments: [],
    refused: [],
  };
  cases.forEach(({ problem, instance }, at) => {
    const [length, weight] = [problemLength(problem), problemWeight(problem)];
    const bound = weight <= length && sweep.targets.length > 0 ? stoppingBound(problem) : null;
    for (const target of targets) {
      const tooLow = bound && target !== null && targetRefusal(target, bound);
      for (const solver of solvers) {
        const varying = `${targets.length > 1 ? `, target ${target}` : ''}${solvers.length > 1 ? `, ${solver}` : ''}`;
        const name = fitted(names[at], varying);
        const position = expanded.experiments.length + expanded.refused.length;
        const ownSeed = typeof seed === 'number' ? seedOfExperiment(seed, position) : null;
        if (weight > length) {
          const reason = `The weight, ${weight}, is above the length, ${length}.`;
          expanded.refused.push({ name, reason, field: 'weight' });
        } else if (tooLow) expanded.refused.push({ name, reason: tooLow, field: 'target' });
        else {
          expanded.experiments.push({
            name,
            problem,
            instance,
            solver,
            target,
            runs,
            seed: ownSeed,
            maxProbes,
            maxSeconds,
          });
        }
      }
    }
  });
  if (expanded.experiments.length > 0) return expanded;
  throw badInput(expanded.refused[0].reason, { field: expanded.refused[0].field });
}
