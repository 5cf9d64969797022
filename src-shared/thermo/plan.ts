// Whether a density is counted or estimated, and in what parts. It goes by work and not by the clock, so that the
// same settings give the same result on any machine that is fast enough.
import type { LatticeName } from '../lattice/lattice.ts';
import { LATTICES } from '../lattice/lattices.ts';
import type { Chain } from './density.ts';

export const DEFAULT_THERMO_SECONDS = 20;
/** A longer chain could meet itself round the grid, and would need far more time than anyone has. */
export const MAX_THERMO_LENGTH = 240;

/** Roughly, the walks of n steps number amplitude × growth^n × n^power. */
const WALKS: Readonly<Record<LatticeName, { amplitude: number; growth: number; power: number }>> = {
  square: { amplitude: 1.2, growth: 2.638, power: 0.344 },
  triangular: { amplitude: 1.2, growth: 4.151, power: 0.344 },
  cubic: { amplitude: 1.2, growth: 4.684, power: 0.157 },
  fcc: { amplitude: 1.2, growth: 10.04, power: 0.157 },
};
const FOLDS_COUNTED_A_SECOND = 2e8;
const LEAST_RUNS = 20;
const MOST_PARTS = 1024;

/** Roughly how many folds a chain has, mirror images merged. */
export function roughFoldCount(lattice: LatticeName, length: number): number {
  const { amplitude, growth, power } = WALKS[lattice];
  return (amplitude * growth ** (length - 1) * (length - 1) ** power) / (2 * LATTICES[lattice].rotations.length);
}

export function countingSeconds({ lattice, sequence }: Chain): number {
  return roughFoldCount(lattice, sequence.length) / FOLDS_COUNTED_A_SECOND;
}

export interface DensityPlan {
  /** Parts of an exact count, or 0 for an estimate. */
  countedParts: number;
  /** Beside a count, they only draw typical folds. */
  runs: number;
  secondsARun: number;
  movesARun: number;
}

/** With time to spare, and for a short chain: in a longer one a move drags more beads. */
const MOVE_SECONDS: Readonly<Record<LatticeName, number>> = {
  square: 48e-9,
  triangular: 55e-9,
  cubic: 75e-9,
  fcc: 70e-9,
};

export function densityPlan(chain: Chain, estimates: boolean, maxSeconds: number): DensityPlan {
  const seconds = countingSeconds(chain);
  const isCounted = !estimates && seconds <= maxSeconds;
  const within = (least: number, value: number): number => Math.min(MOST_PARTS, Math.max(least, Math.ceil(value)));
  const runs = isCounted ? 12 : within(LEAST_RUNS, maxSeconds / 300);
  const secondsARun = isCounted ? Math.min(0.25, 0.01 + seconds / 40) : (0.95 * maxSeconds) / runs;
  const moveSeconds = MOVE_SECONDS[chain.lattice] * (1 + chain.sequence.length / 400);
  return {
    countedParts: isCounted ? within(1, 8 * Math.sqrt(seconds)) : 0,
    runs,
    secondsARun,
    movesARun: Math.ceil(secondsARun / moveSeconds),
  };
}
