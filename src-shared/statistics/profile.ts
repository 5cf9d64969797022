import { ecdf, type EcdfPoint } from './ecdf.ts';
import { splitEfforts } from './efforts.ts';

/**
 * Dolan and Moré's performance profiles: for each solver, the share of instances on which it is within each distance
 * of the best. A row of scores is an instance, and must have a finite one. An infinite score is within no distance.
 */
export function performanceProfiles(scores: readonly number[][], distance: 'ratio' | 'difference'): EcdfPoint[][] {
  const distances = scores.map((row) => {
    const best = Math.min(...row);
    return row.map((score) => (distance === 'difference' ? score - best : score === best ? 1 : score / best));
  });
  return scores[0].map((_, solver) => {
    const own = distances.map((row) => row[solver]);
    return ecdf(
      splitEfforts(own, (instance) => Number.isFinite(own[instance])),
      Infinity,
    );
  });
}
