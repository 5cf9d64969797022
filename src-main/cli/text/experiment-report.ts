import type { EffortSummaries, ExperimentReport } from '#shared/studies/experiment.ts';
import { problemText } from '#shared/hp/problem.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { Summary } from '#shared/statistics/summary.ts';
import { counted, formatDuration, formatNumber } from '#shared/text.ts';
import { foldDrawing } from './fold-drawing.ts';
import { countText, standingLine } from './proof-report.ts';
import { labelledLines, textTable } from './table.ts';

const TARGET_SOURCES = {
  given: '',
  'best-known': ', the best known',
  bound: ', a proven bound, since none was set',
};

function overview(report: ExperimentReport): string {
  const { problem, maxProbes, maxSeconds, unique, existing } = report;
  const budgets = [maxProbes && counted(maxProbes, 'probe'), maxSeconds && `${maxSeconds} CPU s`].filter(Boolean);
  const runs = report.finishedRuns === report.runs ? '' : `${formatNumber(report.finishedRuns)} finished of `;
  return labelledLines([
    ['Problem', problemText(problem)],
    ['Search', `${report.solver}, seed ${report.seed}, at most ${budgets.join(' or ')} a run`],
    ['Target', `${report.target}${TARGET_SOURCES[report.targetSource]}`],
    ['Runs', `${runs}${formatNumber(report.runs)}, in ${formatDuration(report.cpuSeconds)} of CPU time`],
    ['Hits', `${formatNumber(report.hits)}, of which ${formatNumber(report.beyondTarget)} beyond target`],
    ['Censored', formatNumber(report.censored)],
    ['Unique', countText(unique)],
    ...(existing ? [['Existing', countText(existing)] as const] : []),
  ]);
}

function summaryRow(label: string, summary: Summary | null, runs: number): string[][] {
  if (!summary) return [];
  const { median, mean, stdev, min, max } = summary;
  const cells = [median, mean, stdev, min, max].map((value) => formatNumber(value, 1));
  return [[label, ...(runs > 1 ? cells : cells.with(2, '–'))]];
}

function effortTable(title: string, { walkLength, probes, probesPerStep }: EffortSummaries, runs: number): string {
  return textTable([
    [title, 'median', 'mean', 'stdev', 'min', 'max'],
    ...summaryRow('walkLength', walkLength, runs),
    ...summaryRow('cntProbe', probes, runs),
    ...summaryRow('probes a step', probesPerStep, runs),
  ]);
}

function effort(report: ExperimentReport): string[] {
  const { finishedRuns, censored, hits } = report;
  if (finishedRuns === 0) return [];
  if (censored === 0) return [effortTable('', report, finishedRuns)];
  return [
    `${effortTable('All runs*', report, finishedRuns)}\n* With ${counted(censored, 'censored run')}, cut short by the budget. These figures understate the effort of a hit.`,
    ...(hits > 0 ? [effortTable('Hits only', report.hitsOnly, hits)] : []),
  ];
}

function bestFold({ best, standing, problem, finishedRuns, beyondTarget }: ExperimentReport): string[] {
  if (!best) return finishedRuns > 0 ? ['No run met a feasible fold within its budget.'] : [];
  return [
    labelledLines([
      ['Best', `energy ${best.energy}`],
      ...(standing ? [standingLine(standing)] : []),
      ['Sequence', best.sequence],
      ['Fold', best.fold],
    ]),
    foldDrawing(LATTICES[problem.lattice], best),
    ...(beyondTarget > 0
      ? [`Some runs went beyond the target. The next move is to run again with --target ${best.energy}.`]
      : []),
  ];
}

export function experimentReportText(report: ExperimentReport): string {
  return [
    `Experiment ${report.experiment}: ${report.name} (${report.shard ? `shard ${report.shard.index}/${report.shard.count}, ` : ''}${report.state})`,
    overview(report),
    ...effort(report),
    ...bestFold(report),
    ...report.failures.map(({ index, reason }) => `Run ${index + 1} failed. ${reason}`),
  ].join('\n\n');
}
