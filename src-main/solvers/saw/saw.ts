import type { Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import type { RunOutcome, StopReason } from '#shared/hp/run.ts';
import { WALK_RULES, type WalkRules } from '#shared/walk/rules.ts';
import { inThreadMemory } from '../search-parts/kernel-memory.ts';
import type { Search, Solver } from '../solver.ts';
import { TunedWalk } from './tuned-walk.ts';

/** One walk serves every problem. */
let threadWalk: (() => TunedWalk) | undefined;

function outcomeOf(walk: TunedWalk, stop: StopReason): RunOutcome {
  const { sequence, fold } = walk.best();
  const { bestValue, walkLength, probes, restarts } = walk;
  return { sequence, fold, stop, value: bestValue, walkLength, probes, restarts };
}

function searchBy(rules: WalkRules, problem: Problem): Search {
  const currentWalk = (threadWalk ??= inThreadMemory((memory) => new TunedWalk(memory)));
  let walk = currentWalk();
  const feasibleBest = (): Coordinate | null => (walk.bestValue <= 0 ? walk.best() : null);

  return (request, monitor) => {
    walk = currentWalk();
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
