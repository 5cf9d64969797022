// What a density of states says at each temperature, in units of one contact with k = 1.
import type { LatticeName } from '../lattice/lattice.ts';
import { logOfSum, standardError, type Density, type DensityWithErrors } from './density.ts';

export const QUANTITIES = ['energy', 'heatCapacity', 'entropy', 'groundStateShare', 'radiusOfGyration'] as const;
export type Quantity = (typeof QUANTITIES)[number];
/** The heat capacity and entropy are the whole chain's. The radius is the root of the mean square, in bonds. */
export type Averages = Record<Quantity, number>;

export interface CurvePoint extends Averages {
  temperature: number;
  errors: Averages;
}

export interface Temperature {
  temperature: number;
  error: number;
}

/** In steps of a fiftieth: far enough for a chain to have opened out. */
const STEPS: Readonly<Record<LatticeName, number>> = { square: 100, triangular: 150, cubic: 150, fcc: 300 };
const STEPS_A_UNIT = 50;

export function temperaturesOn(lattice: LatticeName): number[] {
  return Array.from({ length: STEPS[lattice] - 1 }, (_, step) => (step + 2) / STEPS_A_UNIT);
}

export function groundLevel({ logCounts }: Pick<Density, 'logCounts'>): number {
  return logCounts.findLastIndex((one) => one > -Infinity);
}

/** Each level's chance. */
export function sharesAt(logCounts: readonly number[], temperature: number): number[] {
  const logs = logCounts.map((one, contacts) => one + contacts / temperature);
  const logTotal = logOfSum(logs);
  return logs.map((one) => Math.exp(one - logTotal));
}

export function averagesAt(density: Density, temperature: number, ground = groundLevel(density)): Averages {
  const shares = sharesAt(density.logCounts, temperature);
  const meanOf = (valueOf: (level: number) => number): number =>
    shares.reduce((sum, share, level) => (share > 0 ? sum + share * valueOf(level) : sum), 0);
  const contacts = meanOf(Number);
  return {
    energy: 0 - contacts,
    heatCapacity: meanOf((level) => (level - contacts) ** 2) / temperature ** 2,
    entropy: meanOf((level) => density.logCounts[level] - Math.log(shares[level])),
    groundStateShare: shares[ground],
    radiusOfGyration: Math.sqrt(meanOf((level) => density.squaredRadii[level])),
  };
}

export function curvesOf({ density, leftOut }: DensityWithErrors, temperatures: readonly number[]): CurvePoint[] {
  const ground = groundLevel(density);
  return temperatures.map((temperature) => {
    const others = leftOut.map((one) => averagesAt(one, temperature, ground));
    const errors = QUANTITIES.map((quantity) => [quantity, standardError(others.map((one) => one[quantity]))]);
    return { temperature, ...averagesAt(density, temperature), errors: Object.fromEntries(errors) as Averages };
  });
}

/** Where something that holds at `low` stops holding. */
function turningPoint(low: number, high: number, holds: (temperature: number) => boolean): number {
  for (let halving = 0; halving < 32; halving++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Coldest first. In an estimate, a bump that its errors could explain is no peak. */
export function heatCapacityPeaks(
  { density, leftOut }: DensityWithErrors,
  curves: readonly CurvePoint[],
): (Temperature & { heatCapacity: number })[] {
  const heights = curves.map(({ heatCapacity }) => heatCapacity);
  const heightAt = (one: Density, temperature: number): number => averagesAt(one, temperature).heatCapacity;
  return heights.flatMap((height, at) => {
    if (!(height > heights[at - 1] && height >= heights[at + 1])) return [];
    const valleys = [-1, 1].map((way) => {
      let valley = at;
      while (heights[valley + way] <= heights[valley]) valley += way;
      return curves[valley].temperature;
    });
    const { temperature: near } = curves[at];
    const standsOut = (valley: number): boolean =>
      height - heightAt(density, valley) >
      2 * standardError(leftOut.map((one) => heightAt(one, near) - heightAt(one, valley)));
    if (height < Math.max(...heights) && !valleys.every(standsOut)) return [];
    const peakOf = (one: Density): number =>
      turningPoint(
        valleys[0],
        valleys[1],
        (temperature) => heightAt(one, temperature + 1e-6) > heightAt(one, temperature),
      );
    const temperature = peakOf(density);
    return [{ temperature, error: standardError(leftOut.map(peakOf)), heatCapacity: heightAt(density, temperature) }];
  });
}

const [COLDEST, HOTTEST] = [0.001, 100];

/** Where the ground states hold half the weight. Null if they hold more however hot it is. */
export function foldingTemperature({ density, leftOut }: DensityWithErrors): Temperature | null {
  const halfway = (one: Density): number =>
    turningPoint(COLDEST, HOTTEST, (temperature) => sharesAt(one.logCounts, temperature)[groundLevel(one)] > 1 / 2);
  if (averagesAt(density, HOTTEST).groundStateShare > 1 / 2) return null;
  return { temperature: halfway(density), error: standardError(leftOut.map(halfway)) };
}
