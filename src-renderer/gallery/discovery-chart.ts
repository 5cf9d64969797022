import type { EChartsOption } from 'echarts';
import type { DiscoveryCurve } from '#shared/api/gallery.ts';
import { counted, formatNumber } from '#shared/text.ts';

/** From fewer, nothing can be said of the next run. */
const FEWEST_RUNS = 10;

export function discoveryChart({ points, runs }: DiscoveryCurve): EChartsOption {
  return {
    grid: { top: 12 },
    tooltip: {
      trigger: 'axis',
      formatter(hovered) {
        const [after, unique] = points[[hovered].flat()[0].dataIndex];
        return `${counted(unique, 'unique solution')} after ${counted(after, 'run')}`;
      },
    },
    xAxis: { type: 'value', name: 'Finished runs', max: runs, minInterval: 1 },
    yAxis: { type: 'value', name: 'Unique solutions', minInterval: 1 },
    series: [{ type: 'line', step: 'end', showSymbol: false, areaStyle: { opacity: 0.12 }, data: points }],
  };
}

/**
 * By Good and Turing, the share of runs whose solution was found only once estimates the chance of a new one. The runs
 * must be draws from one distribution, as those of one experiment are.
 */
export function discoveryVerdict({ runs, foundOnce, lastNewRun, unverifiedRuns }: DiscoveryCurve): string {
  const last = `The last new one came at run ${formatNumber(lastNewRun)} of ${formatNumber(runs)}.`;
  if (unverifiedRuns) return `${last} ${counted(unverifiedRuns, 'run')} came with no fold, and may have found others.`;
  if (runs < FEWEST_RUNS) return last;
  if (foundOnce === 0) return `${last} Each was found more than once, so more runs are unlikely to find many more.`;
  const chance = (100 * foundOnce) / runs;
  const percent = chance.toLocaleString('en', { maximumSignificantDigits: 2 });
  const once = `${formatNumber(foundOnce)} ${foundOnce === 1 ? 'was' : 'were'} found only once`;
  return `${last} ${once}, so the chance that another such run finds a new one is about ${percent}% (Good–Turing).`;
}
