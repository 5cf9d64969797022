import type { MergeResult } from './merge-result.ts';
import { counted, formatNumber } from '../text.ts';
import type { EnergyBound } from '../hp/bounds.ts';
import { problemSizeText, type Problem } from '../hp/problem.ts';

const LONGEST_SEQUENCE_IN_A_NAME = 25;

/** What an experiment is called when its user gives no name. */
export function defaultName(problem: Problem, instance: string | null): string {
  const size = problemSizeText(problem);
  const lattice = problem.lattice === 'square' || instance?.includes(problem.lattice) ? '' : `, ${problem.lattice}`;
  if (problem.plan === 'C') return `Co-design ${size}${lattice}`;
  if (problem.plan === 'B') return `Design for a fold of ${size}${lattice}`;
  const short = problem.sequence.length <= LONGEST_SEQUENCE_IN_A_NAME;
  return `Fold ${instance ?? (short ? problem.sequence : `a sequence of ${size}`)}${lattice}`;
}

/** Why a target cannot be asked for, or null if it can. */
export function targetRefusal(target: number, bound: EnergyBound): string | null {
  if (target >= bound.energy) return null;
  return `The target ${target} cannot be reached: the ${bound.name} bound shows that no energy is below ${bound.energy}.`;
}

export function unverifiedText(runs: number): string {
  return `${counted(runs, 'run')} with an energy and no fold. Such a run counts as it claims, but is never the best fold or a record.`;
}

export function mergeSummary(result: MergeResult): string {
  const { files, newExperiments, newRuns, newInstances, newLibraryEntries, newComparisons, foldTables } = result;
  const news = [
    newExperiments > 0 && counted(newExperiments, 'new experiment'),
    newRuns > 0 && counted(newRuns, 'new run'),
    newInstances > 0 && counted(newInstances, 'new instance'),
    newLibraryEntries > 0 && counted(newLibraryEntries, 'new library entry', 'new library entries'),
    newComparisons > 0 && counted(newComparisons, 'new comparison'),
    ...foldTables.map(
      ({ name, finishedRows, rows }) =>
        `"${name}" has ${formatNumber(finishedRows)} of ${counted(rows, 'row')} finished`,
    ),
    ...result.analyses.map(({ name, state }) => `"${name}" is ${state === 'done' ? 'done' : 'unfinished'}`),
    ...result.shardedProofs.map(({ merged, shards }) => `${merged} of ${shards} shards of a proof`),
  ].filter(Boolean);
  return `Merged ${counted(files, 'file')}: ${news.join(', ') || 'nothing new'}.`;
}
