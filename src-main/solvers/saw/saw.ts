import type { Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import type { RunOutcome, StopReason } from '#shared/hp/run.ts';
import { WALK_RULES, type WalkRules } from '#shared/walk/rules.ts';
import type { Search, Solver } from '../solver.ts';
import { TunedWalk } from './tuned-walk.ts';

/** One a thread, so that memory does not grow with the number of problems. */
let sharedWalk: TunedWalk | undefined;

function outcomeOf(walk: TunedWalk, stop: StopReason): RunOutcome {
  const { sequence, fold } = walk.best();
  const { bestValue, walkLength, probes, restarts } = walk;
  return { sequence, fold, stop, value: bestValue, walkLength, probes, restarts };
}

function searchBy(rules: WalkRules, problem: Problem): Search {
  const walk = (sharedWalk ??= new TunedWalk());
  const feasibleBest = (): Coordinate | null => (walk.bestValue <= 0 ? walk.best() : null);

  return (request, monitor) => {
    walk.start(problem, request, rules);
    for (let reported = 1, askAt = walk.stepsPerSlice; ; walk.advance(askAt - walk.walkLength)) {
      if (walk.bestValue < reported) monitor.improved(walk.probes, (reported = walk.bestValue));
      if (walk.stop) return outcomeOf(walk, walk.stop);
      if (walk.walkLength < askAt) continue;
      if (monitor.mustStop(feasibleBest)) return outcomeOf(walk, 'seconds');
      askAt += walk.stepsPerSlice;
    }
  };
}

export function walkSolver(rules: WalkRules): Solver {
  return (problem) => searchBy(rules, problem);
}

export const saw = walkSolver(WALK_RULES.saw);
