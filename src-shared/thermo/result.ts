import { energyText } from '../text.ts';
import { curvesOf, foldingTemperature, groundLevel, heatCapacityPeaks, sharesAt, temperaturesOn } from './curves.ts';
import type { CurvePoint, Temperature } from './curves.ts';
import {
  countedDensity,
  estimatedDensity,
  logCountError,
  type Chain,
  type CountedPart,
  type SampledPart,
} from './density.ts';

export interface DensityLevel {
  energy: number;
  /** In decimal digits. Null in an estimate. */
  count: string | null;
  logCount: number;
  /** The standard error of `logCount`. */
  error: number;
}

export interface ThermoResult extends Chain {
  name: string;
  exact: boolean;
  /** Lowest energy first. */
  density: DensityLevel[];
  curves: CurvePoint[];
  peaks: (Temperature & { heatCapacity: number })[];
  foldingTemperature: Temperature | null;
  /** The lowest energy that any fold is known to have, and whether the density goes down to it. */
  lowestKnownEnergy: number;
  reachedLowestKnown: boolean;
  /** Whether the density's lowest energy is proven to be the optimum. */
  groundStateProven: boolean;
  warnings: string[];
  /** For each energy of `density`, a few folds that were drawn fairly from those that have it. */
  samples: string[][];
}

export interface ThermoParts {
  counted: readonly CountedPart[];
  runs: readonly SampledPart[];
}

const SAMPLES_A_LEVEL = 6;
/** Above this, a logarithm's error is no longer a fair guide. */
const LARGE_ERROR = 0.3;

function estimateWarnings(
  runs: readonly SampledPart[],
  { density, lowestKnownEnergy, groundStateProven }: Omit<ThermoResult, 'warnings'>,
): string[] {
  const [{ energy, error }] = density;
  const reaching = runs.filter(({ visits }) => visits[0 - energy] > 0).length;
  const lowest = energyText(energy);
  return [
    lowestKnownEnergy < energy &&
      `The lowest known energy, ${energyText(lowestKnownEnergy)}, was not reached: the estimate ends at ${lowest}. Its curves are wrong when cold, and its ground state is not the true one.`,
    lowestKnownEnergy === energy &&
      !groundStateProven &&
      `The lowest energy reached, ${lowest}, is not proven to be the optimum.`,
    (error > LARGE_ERROR || 2 * reaching < runs.length) &&
      `The count at ${lowest} is rough: ${reaching} of ${runs.length} runs got there, and its error may be understated.`,
    runs.some(({ isCut }) => isCut) &&
      'The time limit cut some runs short, so the seed may not give this estimate again.',
  ].filter((warning) => warning !== false);
}

/** `optimum` is what is known apart from the density: the lowest energy reached, if any, and a bound. */
export function thermoResult(
  chain: Chain & { name: string },
  { counted, runs }: ThermoParts,
  optimum: { reached: number | null; lowerBound: number },
): ThermoResult {
  const count = counted.length > 0 ? countedDensity(counted) : null;
  const withErrors = count ? { density: count, leftOut: [] } : estimatedDensity(runs);
  const { logCounts } = withErrors.density;
  const levels = [...logCounts.keys()].filter((level) => logCounts[level] > -Infinity).reverse();
  const lowest = 0 - groundLevel(withErrors.density);
  const curves = curvesOf(withErrors, temperaturesOn(chain.lattice));
  const lowestKnownEnergy = Math.min(lowest, optimum.reached ?? 0);
  const result = {
    ...chain,
    exact: count !== null,
    density: levels.map((level) => ({
      energy: 0 - level,
      count: count && String(count.counts[level]),
      logCount: logCounts[level],
      error: logCountError(withErrors, level),
    })),
    curves,
    peaks: heatCapacityPeaks(withErrors, curves),
    foldingTemperature: lowestKnownEnergy === lowest ? foldingTemperature(withErrors) : null,
    lowestKnownEnergy,
    reachedLowestKnown: lowestKnownEnergy === lowest,
    groundStateProven: count !== null || optimum.lowerBound === lowest,
    samples: levels.map((level) => runs.flatMap(({ folds }) => folds[level] ?? []).slice(0, SAMPLES_A_LEVEL)),
  };
  return { ...result, warnings: count ? [] : estimateWarnings(runs, result) };
}

/** So many folds whose energies are spread as they are at a temperature, lowest first, each with its energy's chance. */
export function typicalFolds(
  { density, samples }: ThermoResult,
  temperature: number,
  count: number,
): { fold: string; energy: number; share: number }[] {
  const logCounts = new Array<number>(1 - density[0].energy).fill(-Infinity);
  for (const { energy, logCount } of density) logCounts[0 - energy] = logCount;
  const shares = sharesAt(logCounts, temperature);
  let below = 0;
  return density.flatMap(({ energy }, at) => {
    const share = shares[0 - energy];
    const times = Math.round((below + share) * count) - Math.round(below * count);
    below += share;
    const own = samples[at];
    return Array.from({ length: own.length > 0 ? times : 0 }, (_, nth) => ({
      fold: own[nth % own.length],
      energy,
      share,
    }));
  });
}
