import type { EffortSummaries, ExperimentReport } from '#shared/studies/experiment.ts';
import { problemText } from '#shared/hp/problem.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { Summary } from '#shared/statistics/summary.ts';
import { hasTarget, isOutside, revisionsText, timeSpentText } from '#shared/studies/experiment-facts.ts';
import { unverifiedText } from '#shared/studies/wording.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { foldDrawing } from './fold-drawing.ts';
import { countText, standingLine } from './proof-report.ts';
import { labelledLines, textTable } from './table.ts';

function goalLine({ target, targetSource }: ExperimentReport): [string, string] {
  if (targetSource === 'bound') return ['Target', `none. A run stops early only at the proven bound, ${target}`];
  return ['Target', `${target}${targetSource === 'best-known' ? ', the best known' : ''}`];
}

/** With no target, a run is meant to spend its budget, so hits are worth counting only if some met the bound. */
const countsHits = (report: ExperimentReport): boolean => hasTarget(report) || report.hits > 0;

function hitLines(report: ExperimentReport): [string, string][] {
  const { hits, beyondTarget, censored, unique, outside, runs } = report;
  if (!countsHits(report)) return [];
  return [
    [
      'Hits',
      `${formatNumber(hits)}, ${hasTarget(report) ? `of which ${formatNumber(beyondTarget)} beyond target` : 'which met the bound'}`,
    ],
    ['Censored', formatNumber(censored)],
    ['Unique', outside?.unverifiedRuns === runs ? 'unknown' : countText(unique)],
  ];
}

function overview(report: ExperimentReport): string {
  const { problem, maxProbes, maxSeconds, existing, outside } = report;
  const budgets = [maxProbes && counted(maxProbes, 'probe'), maxSeconds && `${maxSeconds} CPU s`].filter(Boolean);
  const runs = report.finishedRuns === report.runs ? '' : `${formatNumber(report.finishedRuns)} finished of `;
  return labelledLines([
    ['Problem', problemText(problem)],
    [
      'Search',
      outside
        ? `${report.solver}, run outside Sawfold and imported from ${outside.file || 'the standard input'}`
        : `${report.solver}, seed ${report.seed}, at most ${budgets.join(' or ')} a run`,
    ],
    goalLine(report),
    ['Runs', `${runs}${formatNumber(report.runs)}, ${outside ? '' : 'in '}${timeSpentText([report])}`],
    ...(outside?.unverifiedRuns ? [['Unverified', unverifiedText(outside.unverifiedRuns)] as const] : []),
    ...(report.revisions ? [['Revisions', revisionsText(report) ?? ''] as const] : []),
    ...hitLines(report),
    ...(existing ? [['Existing', countText(existing)] as const] : []),
  ]);
}

function summaryRow(label: string, summary: Summary | null | undefined, runs: number, decimals = 1): string[][] {
  if (!summary) return [];
  const { median, mean, stdev, min, max } = summary;
  const cells = [median, mean, stdev, min, max].map((value) => formatNumber(value, decimals));
  return [[label, ...(runs > 1 ? cells : cells.with(2, '–'))]];
}

function effortTable(
  title: string,
  { walkLength, probes, probesPerStep, seconds }: EffortSummaries,
  runs: number,
): string {
  // Only the summaries of imported runs have seconds.
  return textTable([
    [title, 'median', 'mean', 'stdev', 'min', 'max'],
    ...summaryRow('walkLength', walkLength, runs),
    ...summaryRow(seconds === undefined ? 'cntProbe' : 'evaluations', probes, runs),
    ...summaryRow('probes a step', probesPerStep, runs),
    ...summaryRow('seconds', seconds, runs, seconds && seconds.min < 0.01 ? 6 : 3),
  ]);
}

function effort(report: ExperimentReport): string[] {
  const { finishedRuns, censored, hits } = report;
  if (finishedRuns === 0 || !(report.walkLength ?? report.probes ?? report.seconds)) return [];
  if (censored === 0 || !countsHits(report)) return [effortTable('', report, finishedRuns)];
  return [
    `${effortTable('All runs*', report, finishedRuns)}\n* With ${counted(censored, 'censored run')}, cut short by the budget. These figures understate the effort of a hit.`,
    ...(hits > 0 ? [effortTable('Hits only', report.hitsOnly, hits)] : []),
  ];
}

function bestFold({ best, standing, problem, finishedRuns, beyondTarget, outside }: ExperimentReport): string[] {
  if (!best && outside?.unverifiedRuns) return ['No run came with a feasible fold.'];
  if (!best) return finishedRuns > 0 ? ['No run met a feasible fold within its budget.'] : [];
  return [
    labelledLines([
      ['Best', `energy ${best.energy}`],
      ...(standing ? [standingLine(standing)] : []),
      ['Sequence', best.sequence],
      ['Fold', best.fold],
    ]),
    foldDrawing(LATTICES[problem.lattice], best),
    ...(beyondTarget > 0 && !outside
      ? [`Some runs went beyond the target. The next move is to run again with --target ${best.energy}.`]
      : []),
  ];
}

export function experimentReportText(report: ExperimentReport): string {
  return [
    `Experiment ${report.experiment}: ${report.name} (${report.shard ? `shard ${report.shard.index}/${report.shard.count}, ` : ''}${isOutside(report) ? 'imported' : report.state})`,
    overview(report),
    ...effort(report),
    ...bestFold(report),
    ...report.failures.map(({ index, reason }) => `Run ${index + 1} failed. ${reason}`),
  ].join('\n\n');
}
