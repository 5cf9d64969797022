import { setImmediate } from 'node:timers/promises';
import { stepsPerPage, type WalkOverview, type WalkSettings, type WalkStep } from '#shared/api/walks.ts';
import { problemLength } from '#shared/hp/problem.ts';
import { afterMove } from '#shared/walk/hp-space.ts';
import { WALK_RULES, type WalkRules } from '#shared/walk/rules.ts';
import type { Departure } from '#shared/walk/walk.ts';
import { TunedWalk, type Checkpoint } from '../../solvers/saw/tuned-walk.ts';
import { Outline } from './outline.ts';

const OVERVIEW_MS = 120;
const MAX_CHECKPOINTS = 4096;
/** From retired replays. Each has a WebAssembly memory, and a process has room for only so many. */
const spareWalks: TunedWalk[] = [];

/**
 * One walk, made again. No step is kept. A scout runs ahead once, and leaves an outline and checkpoints at restarts,
 * where a walk has no marks to remember. A cursor then reaches any step from the checkpoint before it.
 * Both work in slices of a few milliseconds, so that the thread stays free for other calls.
 */
export class Replay {
  readonly #scout = spareWalks.pop() ?? new TunedWalk();
  readonly #cursor = spareWalks.pop() ?? new TunedWalk();
  readonly #outline = new Outline();
  readonly #bests: WalkOverview['bests'];
  readonly #pageLength: number;
  readonly #rules: WalkRules;
  #checkpoints: Checkpoint[];
  #checkpointSpacing = 1024;
  #requests = 0;
  #lastPage: Promise<WalkStep[]> = Promise.resolve([]);

  constructor(settings: WalkSettings) {
    this.#rules = WALK_RULES[settings.solver];
    this.#scout.start(settings.problem, settings, this.#rules);
    this.#cursor.start(settings.problem, settings, this.#rules);
    this.#outline.add(0, this.#scout.value);
    this.#bests = [[0, this.#scout.value]];
    this.#checkpoints = [this.#scout.checkpoint()];
    this.#pageLength = stepsPerPage(problemLength(settings.problem));
  }

  overview(): Promise<WalkOverview> {
    return this.#counted(this.#lookAhead());
  }

  async #lookAhead(): Promise<WalkOverview> {
    const deadline = performance.now() + OVERVIEW_MS;
    await this.#scoutWhile(() => performance.now() < deadline);
    const { stop, walkLength, probes, restarts } = this.#scout;
    return { stop, walkLength, probes, restarts, best: this.#scout.best(), ...this.#outline, bests: this.#bests };
  }

  /** Requests take turns, since they share the cursor. */
  page(page: number): Promise<WalkStep[]> {
    return (this.#lastPage = this.#counted(this.#lastPage.then(() => this.#readFrom(page * this.#pageLength))));
  }

  /** Leaves its walks to later replays, unless a request still needs them. Nothing more may be asked of it. */
  retire(): void {
    if (this.#requests === 0) spareWalks.push(this.#scout, this.#cursor);
  }

  #counted<Result>(request: Promise<Result>): Promise<Result> {
    this.#requests++;
    return request.finally(() => this.#requests--);
  }

  async #scoutWhile(wanted: () => boolean): Promise<void> {
    const scout = this.#scout;
    while (!scout.stop && wanted()) {
      for (let left = scout.stepsPerSlice; left > 0 && !scout.stop; left--) {
        const { restarts, bestValue } = scout;
        scout.advance(1);
        this.#outline.add(scout.walkLength, scout.value);
        if (scout.bestValue < bestValue) this.#bests.push([scout.walkLength, scout.value]);
        if (scout.restarts > restarts) this.#noteRestart();
      }
      await setImmediate();
    }
  }

  #noteRestart(): void {
    const step = this.#scout.walkLength;
    this.#outline.addRestart(step);
    if (step < this.#checkpointBefore(step).walkLength + this.#checkpointSpacing) return;
    if (this.#checkpoints.push(this.#scout.checkpoint()) < MAX_CHECKPOINTS) return;
    this.#checkpoints = this.#checkpoints.filter((_, index) => index % 2 === 0);
    this.#checkpointSpacing = (2 * step) / MAX_CHECKPOINTS;
  }

  #checkpointBefore(step: number): Checkpoint {
    return this.#checkpoints.findLast(({ walkLength }) => walkLength <= step) ?? this.#checkpoints[0];
  }

  async #readFrom(first: number): Promise<WalkStep[]> {
    await this.#scoutWhile(() => this.#scout.walkLength < first);
    if (first > this.#scout.walkLength) return [];
    const cursor = this.#cursor;
    const checkpoint = this.#checkpointBefore(first);
    if (cursor.walkLength > first || cursor.walkLength < checkpoint.walkLength) cursor.restore(checkpoint);
    while (cursor.walkLength < first) {
      cursor.advance(Math.min(cursor.stepsPerSlice, first - cursor.walkLength));
      await setImmediate();
    }
    const steps: WalkStep[] = [];
    for (let ended = false; !ended && steps.length < this.#pageLength; await setImmediate()) {
      ended = cursor.stop !== null;
      steps.push(takeStep(cursor, this.#rules));
    }
    return steps;
  }
}

/** Describes the pivot, and leaves it as the walk does. */
function takeStep(walk: TunedWalk, rules: WalkRules): WalkStep {
  const { walkLength: step, value, probes, restarts, stop, marksAreFull } = walk;
  const pivot = walk.pivot();
  const moves = walk.neighbours();
  walk.advance(1);
  const departure: Departure = stop ?? (walk.restarts === restarts ? 'move' : marksAreFull ? 'full' : 'trapped');
  const next = walk.pivot();
  const leadsToNext = (move: (typeof moves)[number]): boolean => {
    const { sequence, fold } = afterMove(pivot, move, rules);
    return sequence === next.sequence && fold === next.fold;
  };
  const taken = departure === 'move' ? moves.findIndex(leadsToNext) : null;
  return { step, pivot, value, probes, restarts, departure, neighbours: moves.map((move) => move.value), taken };
}
