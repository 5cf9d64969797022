import type { Experiment, ExperimentReport } from '../studies/experiment.ts';
import type { ReplicationPart } from '../replication/result.ts';
import type { StudyResults } from './study-results.ts';
import { solversSection } from '../compare/comparison-report.ts';
import { placedResults } from '../compare/solver-comparison.ts';
import { problemLength, problemWeight } from '../hp/problem.ts';
import { replicationSection } from '../replication/sections.ts';
import { hasMeasure, hasTarget, isOutside, solverLabel, timeSpentText, totalOf } from '../studies/experiment-facts.ts';
import { counted, energyText, formatNumber } from '../text.ts';
import { histogramChart } from '../reports/charts/histogram-chart.ts';
import { tableOf, type Block, type Report, type ReportTable, type Section } from '../reports/report.ts';

const FOLDS_IN_A_ROW = 6;

/** Figures from every run are missing until they have been worked out. */
export type StudyRow = Experiment & Partial<Pick<ExperimentReport, 'standing' | 'unique' | 'walkLength' | 'probes'>>;

/** By experiment, as the comparison calls them. */
export function solverNamesIn({ comparison }: Partial<Pick<StudyResults, 'comparison'>>): Map<number, string> {
  return new Map([...(comparison ? placedResults(comparison) : [])].map(([id, { contender }]) => [id, contender.name]));
}

const isPartlyUnverified = ({ outside }: Experiment): boolean => Boolean(outside?.unverifiedRuns);

export function studyTable(
  rows: readonly StudyRow[],
  solverNames: ReadonlyMap<number, string> = new Map(),
): ReportTable {
  // With no target, a run is meant to spend its budget, and hits are worth counting only if some met the bound.
  const isTimed = (row: StudyRow): boolean => hasTarget(row) || row.hits > 0;
  const ifTimed = (cell: (row: StudyRow) => number | null) => (row: StudyRow) => (isTimed(row) ? cell(row) : null);
  const notes = [
    rows.some((row) => isTimed(row) && row.censored > 0) &&
      '* Some runs spent their whole budget. They count at the effort spent, so these medians and means understate the effort of a hit.',
    !rows.every(hasTarget) &&
      'With no target, an experiment searches for the best energy, and a hit is a run that meets a proven bound.',
    new Set(rows.map(solverLabel)).size > 1 &&
      'Solvers count steps and probes in their own ways, so compare them by CPU time.',
    rows.some(isOutside) && 'Imported runs have the efforts that their file gave.',
    rows.some(isPartlyUnverified) &&
      '† Some runs came with an energy and no fold. They count among the hits as they claim, but not as the best or as unique hits.',
  ];
  return tableOf(
    'Experiments',
    rows,
    [
      {
        title: 'Experiment',
        cell: (row) =>
          `${row.name}${isTimed(row) && row.censored > 0 ? ' *' : ''}${isPartlyUnverified(row) ? ' †' : ''}${row.state === 'done' ? '' : ` (${row.state})`}`,
      },
      { title: 'Solver', cell: (row) => solverNames.get(row.experiment) ?? solverLabel(row) },
      { title: 'Target', cell: (row) => (hasTarget(row) ? row.target : null) },
      { title: 'Best', cell: ({ best }) => best?.energy ?? null },
      { title: 'Standing', cell: ({ standing }) => standing?.label ?? null },
      { title: 'Runs', cell: ({ finishedRuns }) => finishedRuns },
      { title: 'Hits', cell: ifTimed(({ hits }) => hits) },
      { title: 'Censored', cell: ifTimed(({ censored }) => censored) },
      {
        title: 'Unique hits',
        cell: ifTimed(({ unique, outside, runs }) =>
          outside?.unverifiedRuns === runs ? null : (unique?.rotation ?? null),
        ),
      },
      { title: 'Median walkLength', decimals: 1, cell: ({ walkLength }) => walkLength?.median ?? null },
      { title: 'Mean walkLength', decimals: 1, cell: ({ walkLength }) => walkLength?.mean ?? null },
      { title: 'Mean cntProbe', cell: ({ probes }) => probes?.mean ?? null },
      {
        title: 'CPU s/hit',
        decimals: 3,
        cell: (row) => (row.hits > 0 && row.cpuSeconds !== null ? row.cpuSeconds / row.hits : null),
      },
    ],
    notes.filter(Boolean).join(' ') || undefined,
  );
}

function settingsTable(experiments: readonly ExperimentReport[]): ReportTable {
  return tableOf('Settings', experiments, [
    { title: 'Experiment', cell: ({ name }) => name },
    { title: 'Plan', cell: ({ problem }) => problem.plan },
    { title: 'Lattice', cell: ({ problem }) => problem.lattice },
    { title: 'Length', cell: ({ problem }) => problemLength(problem) },
    { title: 'Weight', cell: ({ problem }) => problemWeight(problem) },
    {
      title: 'Given',
      cell: ({ problem }) =>
        problem.plan === 'C' ? null : problem.plan === 'A' ? problem.sequence : `fold ${problem.fold}`,
    },
    { title: 'Runs', cell: ({ runs }) => runs },
    { title: 'Seed', cell: ({ seed }) => (seed === null ? null : String(seed)) },
    { title: 'Budget, probes', cell: ({ maxProbes }) => maxProbes },
    { title: 'Budget, seconds', decimals: 2, cell: ({ maxSeconds }) => maxSeconds },
    {
      title: 'Sawfold',
      cell: ({ appVersion, outside }) => (outside ? `Imported${outside.file && ` from ${outside.file}`}` : appVersion),
    },
  ]);
}

function pictures({ experiments, histograms }: StudyResults): Block[] {
  const drawn = experiments.slice(0, histograms.length);
  const folds = drawn.map(({ name, best, outside }) => ({
    title: name,
    caption: best
      ? `Energy ${energyText(best.energy)}`
      : outside?.unverifiedRuns
        ? 'No fold was given'
        : 'No feasible fold',
    solution: best,
  }));
  const charts = drawn.flatMap((one, at) =>
    hasMeasure(one, 'walkLength')
      ? { title: one.name, option: histogramChart(histograms[at], { axis: 'walkLength (steps)' }) }
      : [],
  );
  const note = drawn.length < experiments.length ? `Only the first ${drawn.length} experiments are drawn.` : undefined;
  return [
    { kind: 'folds', title: 'Best folds', note, perRow: FOLDS_IN_A_ROW, folds },
    ...(charts.length > 0 ? [{ kind: 'charts' as const, charts }] : []),
  ];
}

export function studySummary(experiments: readonly Experiment[]): string {
  const [finished, runs] = [totalOf(experiments, 'finishedRuns'), totalOf(experiments, 'runs')];
  const share = finished < runs ? `${formatNumber(finished)} of ` : '';
  return `${counted(experiments.length, 'experiment')}, ${share}${counted(runs, 'run')}, ${timeSpentText(experiments)}.`;
}

function studySection(results: StudyResults): Section {
  const { name, experiments, replications } = results;
  const blocks = [
    studyTable(experiments, solverNamesIn(results)),
    ...(replications.length > 0 ? [] : pictures(results)),
    settingsTable(experiments),
  ];
  return {
    title: replications.length > 0 ? `Runs of ${name.replace(/^Replication: /, '')}` : 'Results',
    summary: studySummary(experiments),
    blocks,
  };
}

/** A study that replicates the paper leads with the comparison. `parts` keeps only those, in that order. */
export function studyReport(
  title: string,
  studies: readonly StudyResults[],
  parts?: readonly ReplicationPart[],
): Report {
  const all = studies.flatMap(({ replications }) => replications);
  const chosen = parts ? parts.flatMap((part) => all.find((result) => result.part === part) ?? []) : all;
  const sections = studies.flatMap((results) => [
    ...(results.comparison && results.replications.length === 0 ? [solversSection(results.comparison)] : []),
    studySection(results),
  ]);
  return { title, sections: [...chosen.map(replicationSection), ...sections] };
}
