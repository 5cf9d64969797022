import { tableOf, type ReportTable } from '../../reports/report.ts';
import { FEW_HITS, MAX_RESAMPLED_UNITS, RESAMPLES } from '../../statistics/bootstrap.ts';
import { haveOneProblem } from '../../studies/experiment-facts.ts';
import { counted, formatNumber } from '../../text.ts';
import type { GrowthLine } from '../growth-lines.ts';
import type { Overlap } from '../run-comparison.ts';
import { allPairs, placedResults, type SolverComparison } from '../solver-comparison.ts';
import { EFFORT_UNITS, effortText, joined, shownInterval } from '../wording.ts';
import { caveatsAbout, markedCell, numberCell, threeDecimals } from './cells.ts';
import { SIDE_COLUMNS, withSides, type Sided } from './test-tables.ts';

/** Only where hits mean something. */
export function effortTable(comparison: SolverComparison): ReportTable {
  const unit = EFFORT_UNITS[comparison.effort];
  const byId = new Map(comparison.experiments.map((one) => [one.experiment, one]));
  const rows = [...placedResults(comparison)]
    .filter(([, { result }]) => result.timed)
    .map(([experiment, { row, contender, result }]) => ({
      ...result,
      row,
      contender,
      median: byId.get(experiment)?.quartiles?.median,
      interval: shownInterval(result),
    }));
  const table = tableOf(
    `Effort in ${unit}`,
    rows,
    [
      { title: 'Instance', cell: ({ row }) => row.name },
      { title: 'Solver', cell: ({ contender }) => contender.name },
      { title: 'Target', optional: true, cell: ({ row }) => row.target },
      { title: 'Runs', cell: ({ runs }) => runs },
      { title: 'Hits', cell: ({ hits }) => hits },
      { title: 'Censored', cell: ({ runs, hits }) => runs - hits },
      {
        title: `Median ${unit}`,
        cell: ({ median }) =>
          median?.atLeast
            ? markedCell(median.value, (text) => `≥ ${text}`, effortText)
            : numberCell(median?.value, effortText),
      },
      { title: `ERT ${unit}`, cell: ({ expectedRunTime }) => numberCell(expectedRunTime?.value, effortText) },
      { title: '95% from', cell: ({ interval }) => numberCell(interval?.low, effortText) },
      {
        title: '95% to',
        cell: ({ interval }) =>
          interval?.high === null ? { value: '∞', text: '∞' } : numberCell(interval?.high, effortText),
      },
      {
        title: 'Note',
        optional: true,
        cell: ({ interval, expectedRunTime, measured }) =>
          joined(
            '; ',
            !measured && `no ${unit} recorded`,
            interval && expectedRunTime?.rough && `under ${FEW_HITS} hits: rough interval`,
          ),
      },
    ],
    joined(
      ' ',
      rows.some(({ median }) => median?.atLeast) && '≥ marks a median that censored runs bear on.',
      `Intervals are percentile bootstraps of ${formatNumber(RESAMPLES)} seeded resamples, and need five runs.`,
      rows.some(({ expectedRunTime }) => expectedRunTime?.batched) &&
        `Above ${formatNumber(MAX_RESAMPLED_UNITS)} runs, that many random batches are resampled.`,
    ),
  );
  return { ...table, subtitle: 'Expected run time (ERT) is all effort ÷ hits, so censored runs are paid for.' };
}

export function growthTable(comparison: SolverComparison, lines: readonly GrowthLine[]): ReportTable {
  const table = tableOf<GrowthLine>(
    `Growth of ${EFFORT_UNITS[comparison.effort]} with length`,
    lines,
    [
      { title: 'Solver', cell: ({ name }) => name },
      { title: 'Points', cell: ({ fit }) => fit.points },
      { title: 'Rate per bead', cell: ({ fit }) => numberCell(fit.rate, threeDecimals) },
      { title: '95% from', cell: ({ fit }) => numberCell(fit.interval?.low, threeDecimals) },
      { title: '95% to', cell: ({ fit }) => numberCell(fit.interval?.high, threeDecimals) },
      { title: 'Coefficient', cell: ({ fit }) => numberCell(fit.coefficient, (value) => value.toPrecision(3)) },
      { title: 'R²', cell: ({ fit }) => numberCell(fit.rSquared, threeDecimals) },
      {
        title: 'Note',
        optional: true,
        cell: ({ leftOut }) => (leftOut > 0 ? `${counted(leftOut, 'instance')} with no hit left out` : ''),
      },
    ],
    joined(
      ' ',
      'The interval comes from the scatter about the line.',
      lines.some(({ leftOut }) => leftOut > 0) && 'Leaving out long chains with no hit understates the rate.',
    ),
  );
  const subtitle = 'ERT ≈ coefficient × rate ^ length, by least squares on the logarithm.';
  return { ...table, subtitle, caveats: caveatsAbout(comparison, 'growth') };
}

/** Two different problems are listed only if they do share a solution. */
export function overlapTable(comparison: SolverComparison, { experiments, shared }: Overlap): ReportTable {
  const goals = new Map(comparison.experiments.map((one) => [one.experiment, one]));
  const pairs = allPairs([...experiments.keys()]).flatMap(([i, j]) => {
    const [a, b] = [goals.get(experiments[i]), goals.get(experiments[j])];
    const both = shared[i][j];
    if (!a || !b || shared[i][i] === 0 || shared[j][j] === 0 || (both === 0 && !haveOneProblem(a, b))) return [];
    return { first: a.experiment, second: b.experiment, both, only: [shared[i][i] - both, shared[j][j] - both] };
  });
  return tableOf<Sided<(typeof pairs)[number]>>(
    'Overlap of solution sets',
    withSides(comparison, pairs),
    [
      ...SIDE_COLUMNS,
      { title: 'Only the first', cell: ({ only }) => only[0] },
      { title: 'Both', cell: ({ both }) => both },
      { title: 'Only the second', cell: ({ only }) => only[1] },
    ],
    'An experiment’s solutions are its hits or, where no target was set, those of the lowest energy that it found.',
  );
}
