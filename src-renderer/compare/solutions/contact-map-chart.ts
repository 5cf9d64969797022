import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import type { Alignment } from '#shared/compare/alignment.ts';
import type { Palette } from '#shared/drawing/palette.ts';
import { contactsAt } from '#shared/drawing/scene/chain-parts.ts';
import type { BeadPair } from '#shared/lattice/fold.ts';

const MAP_PIXELS = 280;

/** The first solution's contacts lie above the diagonal and the second's below, so shared ones mirror each other. */
export function contactMapChart(
  { first, second, sharedContacts }: Alignment,
  marked: 'shared' | 'differing',
  palette: Palette,
  pointed: readonly number[] = [],
): EChartsOption {
  const colourOf = (kind: typeof marked): string => (kind === marked ? palette.highlight : palette.contact);
  const beads = Math.max(first.sequence.length, second.sequence.length);
  const above = (pairs: readonly BeadPair[]): number[][] => pairs.map(([a, b]) => [a + 1, b + 1]);
  const below = (pairs: readonly BeadPair[]): number[][] => pairs.map(([a, b]) => [b + 1, a + 1]);
  const symbolSize = Math.max(4, Math.min(13, MAP_PIXELS / beads));
  const series = (name: string, data: number[][], symbol: string, color: string): ScatterSeriesOption => ({
    type: 'scatter',
    name,
    data,
    symbol,
    symbolSize,
    itemStyle: { color, opacity: 1 },
  });
  const axis = {
    type: 'value',
    name: 'Bead',
    min: 0,
    max: beads + 1,
    minInterval: 1,
    axisLabel: { showMinLabel: false, showMaxLabel: false },
  } as const;
  return {
    legend: { itemWidth: 10 },
    tooltip: {
      formatter(point) {
        const { seriesName, value } = [point].flat()[0];
        return `${seriesName}: beads ${(value as number[]).toSorted((a, b) => a - b).join(' and ')}`;
      },
    },
    xAxis: axis,
    yAxis: axis,
    series: [
      {
        ...series('Shared', [...above(sharedContacts), ...below(sharedContacts)], 'rect', colourOf('shared')),
        markLine: {
          silent: true,
          label: { show: false },
          data: [[{ coord: [0, 0] }, { coord: [beads + 1, beads + 1] }]],
        },
      },
      series('Only in the first', above(first.ownContacts), 'triangle', colourOf('differing')),
      series('Only in the second', below(second.ownContacts), 'circle', colourOf('differing')),
      {
        type: 'scatter',
        silent: true,
        data: [
          ...above(contactsAt([...sharedContacts, ...first.ownContacts], pointed)),
          ...below(contactsAt([...sharedContacts, ...second.ownContacts], pointed)),
          ...(pointed.length === 1 ? above([[pointed[0], pointed[0]]]) : []),
        ],
        symbolSize: symbolSize + 8,
        itemStyle: { color: 'transparent', borderColor: palette.ink, borderWidth: 1.5, opacity: 1 },
      },
    ],
  };
}
