// Filling the set-up form from an address, or from experiments that are to be run again.
import { markRaw } from 'vue';
import type { LocationQuery } from 'vue-router';
import type { StoredSettings } from '#shared/studies/experiment.ts';
import { problemSchema } from '#shared/schemas.ts';
import { problemLength, problemWeight, type Problem } from '#shared/hp/problem.ts';
import { SOLVER_FACTS, SOLVER_NAMES } from '#shared/hp/solver-catalogue.ts';
import { beadsOfWeight } from '#shared/studies/lists.ts';
import { defaultDraft, type ChosenInstance, type Draft } from './draft.ts';

interface Case {
  problem: Problem;
  instance: string | null;
}

const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

/** Weights that rise with the length were a share of it. Listing them would cross every weight with every length. */
function weightsText(problems: readonly Problem[]): string {
  const weights = distinct(problems.map(problemWeight));
  const isShare = (percent: number): boolean =>
    problems.every((problem) => beadsOfWeight({ percent }, problemLength(problem)) === problemWeight(problem));
  const percents = Array.from({ length: 101 }, (_, percent) => percent);
  const share = weights.length > 1 ? [50, 100, ...percents].find(isShare) : undefined;
  return share === undefined ? weights.join(', ') : `${share}%`;
}

/** They must all have one plan. */
function problemFields(cases: readonly Case[]): Partial<Draft> {
  const problems = cases.map(({ problem }) => problem);
  const { plan } = problems[0];
  const common = { plan, lattices: distinct(problems.map(({ lattice }) => lattice)) };
  if (plan === 'C')
    return { ...common, length: distinct(problems.map(problemLength)).join(', '), weight: weightsText(problems) };
  const texts = distinct(problems.map((one) => (one.plan === 'A' ? one.sequence : one.plan === 'B' ? one.fold : '')));
  if (plan === 'B') return { ...common, fold: texts.join('\n'), foldFormat: 'digits', weight: weightsText(problems) };
  const named = cases.flatMap(({ problem, instance }) =>
    problem.plan === 'A' && instance ? { name: instance, lattice: problem.lattice, sequence: problem.sequence } : [],
  );
  const instances = [...new Map(named.map((one) => [one.name, one])).values()];
  const ownLattices = distinct(named.map(({ name, lattice }) => `${lattice} ${name}`)).length === instances.length;
  const source = named.length === cases.length ? 'instance' : 'typed';
  return { ...common, sequence: texts.join('\n'), instances, ownLattices, source };
}

/** The seed is left open, so that the new runs are a fresh sample. */
export function draftOfExperiments(experiments: readonly StoredSettings[]): Draft {
  const [{ runs, maxProbes, maxSeconds }] = experiments;
  const ours = distinct(experiments.flatMap(({ solver }) => SOLVER_NAMES.filter((name) => name === solver)));
  const solvers = ours.length > 0 ? ours : defaultDraft().solvers;
  const isDefaultBudget = maxSeconds === null && maxProbes === SOLVER_FACTS[solvers[0]].defaultMaxProbes;
  return {
    ...defaultDraft(),
    ...problemFields(experiments),
    isSweep: experiments.length > 1,
    solvers,
    target: distinct(experiments.flatMap((one) => (one.targetSource === 'given' ? one.target : []))).join(', '),
    runs: String(runs),
    maxProbes: isDefaultBudget ? '' : String(maxProbes ?? ''),
    maxSeconds: String(maxSeconds ?? ''),
  };
}

export function draftOfInstances(listed: readonly ChosenInstance[]): Draft {
  const instances = markRaw(listed.map(({ name, lattice, sequence }) => ({ name, lattice, sequence })));
  return { ...defaultDraft(), isSweep: true, instances };
}

function problemOfText(text: string): Problem | undefined {
  try {
    return problemSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** From `?problem=JSON&instance=&target=&solver=`. What cannot be read keeps its default. */
export function draftOfQuery(query: LocationQuery): Draft {
  const text = (key: string): string => (typeof query[key] === 'string' ? query[key] : '');
  const problem = problemOfText(text('problem'));
  const solver = SOLVER_NAMES.find((name) => name === text('solver'));
  return {
    ...defaultDraft(),
    ...(problem && problemFields([{ problem, instance: text('instance') || null }])),
    ...(solver && { solvers: [solver] }),
    target: text('target'),
  };
}
