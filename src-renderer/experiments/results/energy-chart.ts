import type { EChartsOption } from 'echarts';
import type { EnergyCount } from '#shared/api/results.ts';
import { counted, energyText, formatNumber } from '#shared/text.ts';

/** How many runs ended at each energy. One that none reached keeps its place on the axis. Null for no runs. */
export function energyChart(counts: readonly EnergyCount[]): EChartsOption | null {
  if (counts.length === 0) return null;
  const energies = counts.flatMap(({ energy }) => energy ?? []);
  const [lowest, highest] = [Math.min(...energies), Math.max(...energies)];
  const span = Array.from({ length: Math.max(0, highest - lowest + 1) }, (_, at) => lowest + at);
  const bars: EnergyCount[] = [
    ...span.map((energy) => counts.find((count) => count.energy === energy) ?? { energy, runs: 0, unique: 0 }),
    ...counts.filter(({ energy }) => energy === null),
  ];
  const nameOf = ({ energy }: EnergyCount): string => (energy === null ? 'infeasible' : energyText(energy));
  return {
    grid: { top: 20 },
    tooltip: {
      formatter(item) {
        const bar = bars[[item].flat()[0].dataIndex];
        const facts = [
          counted(bar.runs, 'run'),
          bar.unverified && `${formatNumber(bar.unverified)} unverified`,
          bar.unverified !== bar.runs && counted(bar.unique, 'unique solution'),
        ];
        return `${nameOf(bar)}: ${facts.filter(Boolean).join(', ')}`;
      },
    },
    xAxis: { type: 'category', name: 'Best energy of a run', data: bars.map(nameOf) },
    yAxis: { type: 'value', name: 'Runs', minInterval: 1 },
    series: [
      {
        type: 'bar',
        barMaxWidth: 48,
        data: bars.map(({ runs }) => runs),
        label: { show: bars.length <= 12, position: 'top' },
      },
    ],
  };
}
