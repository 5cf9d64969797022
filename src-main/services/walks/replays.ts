import type { StoredWalk, WalkSettings } from '#shared/api/walks.ts';
import { badInput } from '#shared/errors.ts';
import { answersProblem } from '#shared/hp/problem.ts';
import { checkSolverFits, SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { checkCoordinate, checkProblem } from '#shared/hp/validation.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { isWalk } from '#shared/walk/rules.ts';
import { hasTarget } from '#shared/studies/experiment-facts.ts';
import { getExperiment } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { getRun } from '../experiments/index.ts';
import { Replay } from './replay.ts';

/** Enough for a few windows. One that was dropped is simply made again. */
const KEPT_REPLAYS = 3;
/** Least recently used first. */
const replays = new Map<string, Replay>();

function checkWalk(walk: WalkSettings): WalkSettings {
  const problem = checkProblem(walk.problem);
  checkSolverFits(walk.solver, problem);
  const start = walk.start && checkCoordinate(LATTICES[problem.lattice], walk.start);
  if (start && !answersProblem(problem, start)) {
    throw badInput('The first pivot must have the length, the weight and whatever else the problem gives.', {
      field: 'start',
    });
  }
  return { ...walk, problem, start };
}

export function replayOf(walk: WalkSettings): Replay {
  const key = JSON.stringify(walk);
  const replay = replays.get(key) ?? new Replay(checkWalk(walk));
  replays.delete(key);
  replays.set(key, replay);
  for (const [staleKey, stale] of [...replays].slice(0, -KEPT_REPLAYS)) {
    replays.delete(staleKey);
    stale.retire();
  }
  return replay;
}

export function walkOfRun(store: Store, experiment: number, index: number): StoredWalk {
  const { name, problem, target, targetSource, runs, solver, solverRevision, outside } = getExperiment(
    store,
    experiment,
  );
  if (outside) throw badInput(`The runs of "${name}" were imported, so they cannot be replayed.`);
  if (!isWalk(solver))
    throw badInput(`Only runs of saw and saw-2014 can be replayed, and "${name}" was run with ${solver}.`);
  if (solverRevision !== SOLVER_FACTS[solver].revision) {
    throw badInput(`"${name}" was run with another revision of ${solver}, whose steps this version cannot repeat.`);
  }
  const run = getRun(store, experiment, index);
  // Every step adds a probe, so the stored count ends the replay where the run ended, even if a clock stopped it.
  return {
    walk: { problem, solver, seed: run.seed, target, maxProbes: run.probes },
    hasTarget: hasTarget({ targetSource }),
    experimentName: name,
    runs,
    run,
  };
}
