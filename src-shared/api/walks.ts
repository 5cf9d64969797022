import { z } from 'zod';
import type { Coordinate } from '../hp/energy.ts';
import type { FinishedRun } from '../hp/run.ts';
import { WALK_NAMES, WALK_SOLVERS } from '../walk/rules.ts';
import type { Departure } from '../walk/walk.ts';
import { command, query } from './method.ts';
import { idSchema, problemSchema, seedSchema, wholeNumber } from '../schemas.ts';

/** All that decides a walk. */
const walkSchema = z.object({
  problem: problemSchema,
  solver: z.enum(WALK_NAMES, `The solver must be ${WALK_SOLVERS.join(' or ')}.`).default('saw'),
  seed: seedSchema,
  target: z.int('The target must be a whole number.').max(0, 'The target is an energy, so it must be 0 or negative.'),
  maxProbes: wholeNumber('The budget in probes', 1, Number.MAX_SAFE_INTEGER),
  /** The first pivot, in place of a random one. */
  start: z.object({ sequence: z.string(), fold: z.string() }).optional(),
});
export type WalkSettings = z.output<typeof walkSchema>;

export interface StoredWalk {
  walk: WalkSettings;
  /** False where none was set, and the walk's is only a proven bound. */
  hasTarget: boolean;
  experimentName: string;
  runs: number;
  run: FinishedRun;
}

/** A walk as far as it has been replayed, in bounded room however long it is. */
export interface WalkOverview {
  /** Null until the replay has reached the end. */
  stop: 'target' | 'probes' | null;
  walkLength: number;
  probes: number;
  restarts: number;
  best: Coordinate;
  /** The steps are taken in spans of this many. */
  spanLength: number;
  /** The lowest and the highest value in each span. */
  lows: number[];
  highs: number[];
  /** The steps that are restarts, or the first such in each span. */
  restartSteps: number[];
  /** Each step that brought a new best value. */
  bests: [step: number, value: number][];
}

export interface WalkStep {
  step: number;
  pivot: Coordinate;
  value: number;
  probes: number;
  restarts: number;
  departure: Departure;
  /** The neighbours' values in the order of `movesFrom`. Null is a marked one. Given even if none was probed. */
  neighbours: (number | null)[];
  /** The index of the neighbour that is the next pivot, if the departure is a move. */
  taken: number | null;
}

/** Steps come in pages, which are shorter for longer chains. */
export function stepsPerPage(length: number): number {
  return length <= 40 ? 100 : length <= 200 ? 25 : 10;
}

export const walkMethods = {
  /** The settings that replay a stored run of `saw` or `saw-2014`. */
  'walks.ofRun': query(z.object({ experiment: idSchema, run: z.int().nonnegative() })).returns<StoredWalk>(),
  // These two change nothing that is stored. They are commands so that they meet the replay that the last call left.
  /** Replays a little further. Ask again until `stop` is set. */
  'walks.overview': command(z.object({ walk: walkSchema })).returns<WalkOverview>(),
  /** The steps of one page, which is short or empty if the walk ends first. */
  'walks.page': command(z.object({ walk: walkSchema, page: z.int().nonnegative() })).returns<WalkStep[]>(),
};
