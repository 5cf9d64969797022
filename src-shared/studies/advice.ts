import { problemLength } from '../hp/problem.ts';
import type { ExperimentReport } from './experiment.ts';

/** Past this, a change of one turn digit nearly always breaks a compact fold, and the walk stalls. */
const LONG_CHAIN = 30;
/** The share of the bound's contacts below which a result is far from it. */
const NEAR_SHARE = 0.9;

/** Whether the paper's walk was given a chain that it is no good for, and fell well short. */
export function walkFellShort({ solver, problem, finishedRuns, hits, best, standing }: ExperimentReport): boolean {
  const isLongWalk = /^saw(-2014)?$/.test(solver) && problem.plan !== 'B' && problemLength(problem) >= LONG_CHAIN;
  if (!isLongWalk || finishedRuns === 0 || hits > 0) return false;
  return !best || !standing || best.energy > NEAR_SHARE * standing.lowerBound;
}
