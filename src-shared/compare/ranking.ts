// One summary over all instances.
import { fewestInstancesFor, friedmanTest, meanRanks } from '../statistics/friedman.ts';
import { performanceProfiles } from '../statistics/profile.ts';
import { SIGNIFICANCE, withHolm } from '../statistics/rank-test.ts';
import { signTestP } from '../statistics/sign-test.ts';
import {
  allPairs,
  RANK_CRITERIA,
  type Duel,
  type InstanceRow,
  type RankCriterion,
  type Ranking,
  type Result,
} from './solver-comparison.ts';

/** Lower is better. Null where it is unknown, or known only as a limit. */
export function scoreOf(result: Result | null, by: RankCriterion): number | null {
  if (!result || result.runs === 0) return null;
  if (by === 'final') return result.mean;
  if (by === 'budget') return result.atBudget?.cutShort === 0 ? result.atBudget.mean : null;
  return result.measured && result.timed ? (result.expectedRunTime?.value ?? Infinity) : null;
}

/** Null unless every solver has a score. An instance on which none hit says nothing about time. */
function scoresOf({ results }: InstanceRow, by: RankCriterion): number[] | null {
  const scores = results.map((result) => scoreOf(result, by));
  return scores.every((score) => score !== null) && scores.some(Number.isFinite) ? scores : null;
}

/** A bound that only some solvers meet is no goal by which to time them all. */
export function isRace({ target, results }: InstanceRow): boolean {
  return target !== null || results.every((result) => result === null || result.hits > 0);
}

/** The first that suits most of the instances on which every solver ran. */
function usualCriterion(rows: readonly InstanceRow[]): RankCriterion {
  const ranked = (by: RankCriterion): number =>
    rows.filter((row) => scoresOf(row, by) && (by !== 'time' || isRace(row))).length;
  return RANK_CRITERIA.find((by) => ranked(by) > ranked('final') / 2) ?? 'final';
}

function duelsOf(scores: number[][], by: RankCriterion): Duel[] {
  const duels = allPairs([...scores[0].keys()]).map(([first, second]) => {
    const wins = scores.filter((row) => row[first] < row[second]).length;
    const losses = scores.filter((row) => row[first] > row[second]).length;
    const logs = by === 'time' ? scores.map((row) => Math.log(row[second] / row[first])).filter(Number.isFinite) : [];
    const factor = Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length);
    const speedUp = logs.length > 0 ? { factor, instances: logs.length } : null;
    return { first, second, wins, ties: scores.length - wins - losses, losses, speedUp, p: signTestP(wins, losses) };
  });
  return withHolm(duels).map((duel) =>
    duel.wins + duel.losses < fewestInstancesFor(2, SIGNIFICANCE) ? { ...duel, p: null, adjustedP: null } : duel,
  );
}

export function rankSolvers(rows: readonly InstanceRow[], asked?: RankCriterion | null): Ranking | null {
  if (rows.length < 2 || rows[0].results.length < 2) return null;
  const by = asked ?? usualCriterion(rows);
  const all = rows.map((row) => scoresOf(row, by));
  const instances = [...all.keys()].filter((at) => all[at]);
  const scores = all.filter((row) => row !== null);
  if (scores.length < 2) return { by, instances, meanRanks: [], profiles: [], friedman: null, duels: [] };
  const telling = scores.filter((row) => new Set(row).size > 1).length;
  return {
    by,
    instances,
    meanRanks: meanRanks(scores),
    profiles: performanceProfiles(scores, by === 'time' ? 'ratio' : 'difference'),
    friedman: telling >= fewestInstancesFor(scores[0].length, SIGNIFICANCE) ? friedmanTest(scores) : null,
    duels: duelsOf(scores, by),
  };
}
