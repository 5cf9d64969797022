import { Random } from '../random.ts';
import { runCount, type Efforts } from './efforts.ts';

export const RESAMPLES = 2000;
/** More runs than this are dealt at random into this many batches, and the batches are resampled. */
export const MAX_RESAMPLED_UNITS = 1000;
/** With fewer hits than this, a percentile interval of skewed run lengths is noticeably too narrow. */
export const FEW_HITS = 20;
const DEFAULT_SEED = 1;

export interface Interval {
  low: number;
  /** Null where the data set no upper limit. */
  high: number | null;
}

export interface Estimate {
  value: number;
  /** The 95% percentile bootstrap interval. Null for a single run. */
  interval: Interval | null;
  /** Batches of runs were resampled, not single runs. The value itself is always exact. */
  batched: boolean;
  /** Too few hits for the interval to be relied on. */
  rough: boolean;
}

/** The effort and the hits of each unit that is resampled. */
function resamplingUnits(efforts: Efforts, random: Random): { spent: Float64Array; hits: Float64Array } {
  const runs = runCount(efforts);
  const units = Math.min(runs, MAX_RESAMPLED_UNITS);
  const [spent, hits] = [new Float64Array(units), new Float64Array(units)];
  const hitCount = efforts.hits.length;
  // Just above the limit, independent draws would leave a third of the batches empty. A shuffled deal leaves none.
  const unitOf = new Uint16Array(runs);
  for (let run = 0; run < runs; run++) {
    const other = runs > units ? random.below(run + 1) : run;
    unitOf[run] = unitOf[other];
    unitOf[other] = run % units;
  }
  for (let run = 0; run < runs; run++) {
    spent[unitOf[run]] += run < hitCount ? efforts.hits[run] : efforts.censored[run - hitCount];
    if (run < hitCount) hits[unitOf[run]]++;
  }
  return { spent, hits };
}

function percentileInterval(spent: Float64Array, hits: Float64Array, random: Random): Interval {
  const units = spent.length;
  const ratios = new Float64Array(RESAMPLES);
  for (let resample = 0; resample < RESAMPLES; resample++) {
    let totalSpent = 0;
    let totalHits = 0;
    for (let draw = 0; draw < units; draw++) {
      const unit = random.below(units);
      totalSpent += spent[unit];
      totalHits += hits[unit];
    }
    ratios[resample] = totalHits > 0 ? totalSpent / totalHits : Infinity;
  }
  ratios.sort();
  const tail = RESAMPLES * 0.025;
  const high = ratios[RESAMPLES - tail];
  return { low: ratios[tail - 1], high: Number.isFinite(high) ? high : null };
}

/** All effort ÷ hits: what a hit costs if censored runs are started afresh. With none it is the mean. Null if no run hit. */
export function expectedRunTime(efforts: Efforts, seed = DEFAULT_SEED): Estimate | null {
  const [runs, hitCount] = [runCount(efforts), efforts.hits.length];
  if (hitCount === 0) return null;
  const random = new Random(seed);
  const { spent, hits } = resamplingUnits(efforts, random);
  return {
    value: spent.reduce((sum, effort) => sum + effort, 0) / hitCount,
    interval: runs > 1 ? percentileInterval(spent, hits, random) : null,
    batched: runs > spent.length,
    rough: hitCount < FEW_HITS,
  };
}
