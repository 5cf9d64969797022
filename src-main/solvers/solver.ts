import type { Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import type { RunOutcome } from '#shared/hp/run.ts';

export interface RunRequest {
  seed: number;
  /** The run stops at this energy or below. */
  target: number;
  /** Infinity when only time limits the run. */
  maxProbes: number;
}

/** A solver's only contact with the world. Solvers read no clock, so the same request gives the same run anywhere. */
export interface Monitor {
  /** Reports each new best energy of a feasible coordinate with the exact weight, the first one included. */
  improved(probe: number, energy: number): void;
  /**
   * To be asked every few milliseconds of work. On true the solver returns its best with `stop: 'seconds'`.
   * `best` is called now and then, for the live picture.
   */
  mustStop(best: () => Coordinate | null): boolean;
}

/** One run. Its outcome depends on the problem and the request alone, never on earlier runs. */
export type Search = (request: RunRequest, monitor: Monitor) => RunOutcome;

/** Prepares a problem for any number of runs. A thread's searches share one memory, so no run may start inside another. */
export type Solver = (problem: Problem) => Search;

export const UNMONITORED: Monitor = { improved: () => undefined, mustStop: () => false };
