import type { ReplicationRow } from './result.ts';
import { problemLength } from '../hp/problem.ts';
import { growthChart, type Regime } from '../reports/charts/growth-chart.ts';
import { tableOf, type Block } from '../reports/report.ts';
import { fitGrowth } from '../statistics/growth.ts';
import { NAME_COLUMN, withCensoringNote } from './columns.ts';

/** The lengths that the paper sets apart. They fill a square or a near-square exactly. */
const FULL_RECTANGLES = [16, 20, 25];

function regimesOf(rows: readonly ReplicationRow[]): Regime[] {
  const points = rows.flatMap(({ problem, ours: { stepsPerHit } }) =>
    stepsPerHit ? { length: problemLength(problem), cost: stepsPerHit.value, interval: stepsPerHit.interval } : [],
  );
  return [
    { name: 'Lengths 16, 20 and 25', points: points.filter(({ length }) => FULL_RECTANGLES.includes(length)) },
    { name: 'The other lengths', points: points.filter(({ length }) => !FULL_RECTANGLES.includes(length)) },
  ];
}

export function growthRates(rows: readonly ReplicationRow[]): string {
  const sentences = regimesOf(rows).flatMap(({ name, points }) => {
    const fit = fitGrowth(points);
    if (!fit?.interval) return [];
    const [rate, low, high] = [fit.rate, fit.interval.low, fit.interval.high].map((factor) => factor.toFixed(2));
    return `${name}: each bead multiplies the mean by ${rate} (95% interval ${low} to ${high}).`;
  });
  return sentences.join(' ');
}

export function figure7Blocks(rows: readonly ReplicationRow[]): Block[] {
  const chart = {
    title: 'Growth with length',
    subtitle: 'With 95% intervals, and an exponential fitted to each regime',
    option: growthChart(regimesOf(rows), 'Steps per hit'),
    height: 320,
  };
  const note =
    'The paper prints no numbers for this figure. Steps per hit is the mean walkLength when no run is censored, and its interval is a bootstrap. "Exist" is the exact number of optimal folds.';
  const table = tableOf(
    'walkLength, in steps',
    rows,
    [
      NAME_COLUMN,
      { title: 'Target', cell: ({ target }) => target },
      { title: 'Runs', cell: ({ ours }) => ours.runs },
      { title: 'Median', decimals: 1, cell: ({ ours }) => ours.walkLength.median },
      { title: 'Stdev', decimals: 1, cell: ({ ours }) => ours.walkLength.stdev },
      { title: 'Steps per hit', decimals: 1, cell: ({ ours }) => ours.stepsPerHit?.value ?? null },
      { title: '95% low', decimals: 1, cell: ({ ours }) => ours.stepsPerHit?.interval?.low ?? null },
      { title: '95% high', decimals: 1, cell: ({ ours }) => ours.stepsPerHit?.interval?.high ?? null },
      { title: 'Unique', cell: ({ ours }) => ours.unique },
      { title: 'Exist', cell: ({ exist }) => exist },
    ],
    withCensoringNote(note, rows),
  );
  return [{ kind: 'charts', charts: [chart] }, table];
}
