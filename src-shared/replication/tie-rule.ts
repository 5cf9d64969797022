// Both walks on every row for which the paper prints figures.
import type { EChartsOption } from 'echarts';
import type { ReplicationRow } from './result.ts';
import { SERIES_COLOURS } from '../drawing/palette.ts';
import { STRIPES } from '../reports/charts/histogram-chart.ts';
import { intervalChart } from '../reports/charts/interval-chart.ts';
import { tableOf, type Block } from '../reports/report.ts';
import type { RatioEstimate } from '../statistics/ratio.ts';
import { counted, formatNumber } from '../text.ts';
import { markedName, ratioColumns, tallyRatios, withCensoringNote, type Column } from './columns.ts';
import { meanRatio } from './mean-ratio.ts';

interface Pair {
  name: string;
  experiment: number | null;
  /** saw, then saw-2014. */
  sides: ReplicationRow[];
  /** saw-2014 over saw. */
  steps: RatioEstimate | null;
}

function pairsIn(rows: readonly ReplicationRow[]): Pair[] {
  return [...Map.groupBy(rows, ({ name, solver }) => name.replace(`, ${solver}`, ''))].map(([name, sides]) => {
    const [stated, run] = sides;
    return { name, experiment: run.experiment, sides, steps: meanRatio(run.ours, stated.ours, 'walkLength') };
  });
}

export function tieRuleFinding(rows: readonly ReplicationRow[]): string {
  const pairs = pairsIn(rows).filter(({ steps }) => steps?.interval);
  if (pairs.length === 0) return '';
  const [stated, run] = [0, 1].map((side) => tallyRatios(pairs.map(({ sides }) => sides[side].ratio)).across);
  const { below, above, across } = tallyRatios(pairs.map(({ steps }) => steps));
  return `Of ${counted(pairs.length, 'row')}, the mean is within chance of the paper’s in ${stated} with saw and in ${run} with saw-2014. Against saw, saw-2014 took fewer steps in ${below} and more in ${above}, with ${across} too close to tell.`;
}

function figureColumns(figure: 'mean' | 'median' | 'max', decimals: number): Column<Pair>[] {
  return [
    { title: `Paper ${figure}`, decimals, cell: ({ sides }) => sides[0].paper.walkLength[figure] },
    { title: `saw ${figure}`, decimals, cell: ({ sides }) => sides[0].ours.walkLength[figure] },
    { title: `saw-2014 ${figure}`, decimals, cell: ({ sides }) => sides[1].ours.walkLength[figure] },
  ];
}

function bothHistograms({ sides }: Pair): EChartsOption | null {
  const [longest] = sides.map(({ ours }) => ours.doublingHistogram).sort((a, b) => b.length - a.length);
  if (longest.length === 0) return null;
  return {
    legend: { show: true, selectedMode: false },
    tooltip: { trigger: 'axis' },
    xAxis: {
      type: 'category',
      name: "walkLength, log scale, by each bin's lower edge",
      data: longest.map(({ from }) => formatNumber(from)),
    },
    yAxis: { type: 'value', name: 'Runs', minInterval: 1 },
    series: sides.map(({ solver, ours }, side) => ({
      type: 'bar',
      name: solver,
      barGap: 0,
      itemStyle: { color: SERIES_COLOURS[side], decal: side > 0 ? STRIPES : undefined },
      data: ours.doublingHistogram.map(({ hits, censored }) => hits + censored),
    })),
  };
}

export function tieRuleBlocks(rows: readonly ReplicationRow[]): Block[] {
  const pairs = pairsIn(rows);
  const ratios = pairs.flatMap(({ name, sides }) =>
    sides.flatMap(({ solver, ratio }) => (ratio ? { name, series: solver, ...ratio } : [])),
  );
  const chart = intervalChart(ratios, { axis: 'Mean walkLength ÷ the paper’s', unity: 'as in the paper' });
  const nameColumn: Column<Pair> = { title: 'Row', cell: ({ name, sides }) => markedName(name, ...sides) };
  const histograms = pairs
    .filter(({ sides }) => sides[0].group === 'figure-4')
    .map((pair) => ({ title: pair.name, option: bothHistograms(pair) }));
  return [
    { kind: 'charts', charts: [{ title: 'Both walks against the paper', subtitle: 'With 95% intervals', ...chart }] },
    tableOf(
      'Mean walkLength',
      pairs,
      [nameColumn, ...figureColumns('mean', 1), ...ratioColumns<Pair>(({ steps }) => steps)],
      withCensoringNote('The ratio is saw-2014’s mean over saw’s.', rows),
    ),
    { kind: 'charts', charts: histograms },
    tableOf(
      'Median and longest walks',
      pairs,
      [nameColumn, ...figureColumns('median', 1), ...figureColumns('max', 0)],
      withCensoringNote('In steps. Table 2 prints no maxima.', rows),
    ),
  ];
}
