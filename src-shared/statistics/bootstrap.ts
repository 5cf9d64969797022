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

/** Which unit each run goes to, and which units each resample holds. */
interface Draws {
  seed: number;
  unitOf: Uint16Array;
  resampled: Uint16Array;
}

/** Drawing is most of the cost, and compared experiments mostly have one number of runs. */
let lastDraws: Draws | undefined;

function drawsFor(runs: number, seed: number): Draws {
  if (lastDraws?.unitOf.length === runs && lastDraws.seed === seed) return lastDraws;
  const random = new Random(seed);
  const units = Math.min(runs, MAX_RESAMPLED_UNITS);
  // Just above the limit, independent draws would leave a third of the batches empty. A shuffled deal leaves none.
  const unitOf = new Uint16Array(runs);
  for (let run = 0; run < runs; run++) {
    const other = runs > units ? random.below(run + 1) : run;
    unitOf[run] = unitOf[other];
    unitOf[other] = run % units;
  }
  const resampled = new Uint16Array(RESAMPLES * units);
  for (let draw = 0; draw < resampled.length; draw++) resampled[draw] = random.below(units);
  return (lastDraws = { seed, unitOf, resampled });
}

/** The effort and the hits of each unit that is resampled. */
function resamplingUnits(efforts: Efforts, { unitOf }: Draws): { spent: Float64Array; hits: Float64Array } {
  const units = Math.min(unitOf.length, MAX_RESAMPLED_UNITS);
  const [spent, hits] = [new Float64Array(units), new Float64Array(units)];
  const hitCount = efforts.hits.length;
  for (let run = 0; run < unitOf.length; run++) {
    spent[unitOf[run]] += run < hitCount ? efforts.hits[run] : efforts.censored[run - hitCount];
    if (run < hitCount) hits[unitOf[run]]++;
  }
  return { spent, hits };
}

function percentileInterval(spent: Float64Array, hits: Float64Array, { resampled }: Draws): Interval {
  const units = spent.length;
  const ratios = new Float64Array(RESAMPLES);
  for (let resample = 0; resample < RESAMPLES; resample++) {
    let totalSpent = 0;
    let totalHits = 0;
    for (let draw = 0; draw < units; draw++) {
      const unit = resampled[resample * units + draw];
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
  const draws = drawsFor(runs, seed);
  const { spent, hits } = resamplingUnits(efforts, draws);
  return {
    value: spent.reduce((sum, effort) => sum + effort, 0) / hitCount,
    interval: runs > 1 ? percentileInterval(spent, hits, draws) : null,
    batched: runs > spent.length,
    rough: hitCount < FEW_HITS,
  };
}
