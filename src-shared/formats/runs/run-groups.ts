// Gathers a file's runs into experiments, and says what a reader of their figures should know.
import { energyBound } from '../../hp/bounds.ts';
import type { Problem } from '../../hp/problem.ts';
import { isUnverified, type StoredRun } from '../../hp/run.ts';
import { RUN_MEASURES, type RunMeasure } from '../../studies/experiment.ts';
import { counted } from '../../text.ts';
import type { ReadRun } from './run-reader.ts';

export interface RunGroup extends Omit<ReadRun, 'run'> {
  runs: ReadRun['run'][];
  /** Whether others have its solver and problem, with other targets. */
  hasSiblings: boolean;
}

const MEASURES = {
  probes: { field: 'probes', words: 'evaluations' },
  seconds: { field: 'cpuSeconds', words: 'time' },
  walkLength: { field: 'walkLength', words: 'steps' },
  restarts: { field: 'restarts', words: 'restarts' },
} as const satisfies Record<RunMeasure, { field: keyof StoredRun; words: string }>;

/** One for each solver and problem, and for each target if its rows have several: a hit must mean one thing. */
export function groupRuns(rows: readonly ReadRun[]): RunGroup[] {
  const groups = Map.groupBy(rows, ({ solver, problem }) => JSON.stringify([solver, problem]));
  return [...groups.values()].flatMap((members) => {
    const [{ solver, problem }] = members;
    const instance = members.find((one) => one.instance !== null)?.instance ?? null;
    const usual = members.find((one) => one.target !== null)?.target ?? null;
    const byTarget = Map.groupBy(members, ({ target }) => target ?? usual);
    return [...byTarget].map(([target, some]) => ({
      solver,
      problem,
      instance,
      target,
      hasSiblings: byTarget.size > 1,
      runs: some.map(({ run }) => run),
    }));
  });
}

function countLacking(runs: RunGroup['runs'], measure: RunMeasure): number {
  return runs.filter((run) => run[MEASURES[measure].field] === null).length;
}

/** Those that every run has. */
export function measuresOf(runs: RunGroup['runs']): RunMeasure[] {
  return RUN_MEASURES.filter((measure) => countLacking(runs, measure) === 0);
}

export function groupWarnings(runs: RunGroup['runs'], problem: Problem, target: number): string[] {
  const some = (count: number, text: string): string[] => (count > 0 ? [`${counted(count, 'run')} ${text}`] : []);
  const unverified = runs.filter(isUnverified);
  const bound = unverified.length > 0 ? energyBound(problem).energy : 0;
  const seeds = runs.flatMap(({ seed }) => seed ?? []);
  const wentOn = runs.filter(({ improvements, probes }) =>
    improvements.some(([count, energy]) => energy <= target && count < (probes ?? 0)),
  );
  return [
    ...some(unverified.length, 'with an energy and no fold: kept as unverified, and never a record.'),
    ...some(
      unverified.filter(({ value }) => value < bound).length,
      `with an energy that no fold can have: none goes below ${bound}.`,
    ),
    ...RUN_MEASURES.flatMap((measure) => {
      const [lacking, { words }] = [countLacking(runs, measure), MEASURES[measure]];
      return some(
        lacking < runs.length ? lacking : 0,
        `with no ${words}, so the experiment has no statistics of ${words}.`,
      );
    }),
    ...some(
      runs.filter(({ cpuSeconds }) => cpuSeconds === 0).length,
      'with a time of exactly 0, which counts as no effort. Give more digits, or leave the cell empty.',
    ),
    ...some(
      seeds.length - new Set(seeds).size,
      'with the seed of an earlier one. Repeats make statistics look surer than they are.',
    ),
    ...some(
      wentOn.length,
      'went on after reaching the target, as the trace shows. The whole effort counts as that of the hit.',
    ),
  ];
}
