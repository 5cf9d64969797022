// Searches that go on from where they stopped, and shards of one search that add up to a bound.
import { badInput } from '#shared/errors.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { problemKey } from '#shared/proofs/knowledge.ts';
import type { SearchPlace } from '#shared/proofs/proof.ts';
import type { MergeResult } from '#shared/studies/merge-result.ts';
import type { ShardNumber } from '#shared/studies/shares.ts';
import { APP_VERSION } from '../../installation.ts';
import { TREE_REVISION } from '../../solvers/exact/methods.ts';
import { firstState, isSettled, shareDone, type SearchState } from '../../solvers/exact/search-state.ts';
import { findProof, keepProof } from '../../store/proofs.ts';
import { allSearches, findSearch, keepSearch, type SavedSearch } from '../../store/searches.ts';
import type { Store } from '../../store/store.ts';

export function placeOf(state: SearchState): SearchPlace | null {
  const { level } = state;
  return level && (level.isCount || !isSettled(state))
    ? { energy: level.energy, isCount: level.isCount, share: shareDone(state) }
    : null;
}

/** Another version's progress names other nodes, so it is of no use. Its bound and fold are stored apart. */
export function resumableSearch(store: Store, problem: Problem, shard: ShardNumber | null): SavedSearch | undefined {
  const saved = findSearch(store, problem, shard);
  return saved?.state.revision === TREE_REVISION ? saved : undefined;
}

export function checkShardable(problem: Problem): void {
  if (problem.plan === 'B') throw badInput('The proof of a design for a fold (Plan B) cannot be split into shards.');
}

/** For `resume --all` to run. It goes on from where the same shard stands in `from`. */
export function addShard(
  store: Store,
  problem: Problem,
  shard: ShardNumber,
  maxSeconds: number | null,
  from: Store,
): void {
  const earlier = resumableSearch(from, problem, shard);
  const cpuSeconds = earlier?.cpuSeconds ?? 0;
  keepSearch(store, {
    problem,
    state: earlier?.state ?? firstState(problem, shard),
    maxSeconds: maxSeconds && cpuSeconds + maxSeconds,
    cpuSeconds,
  });
}

export function savedShards(store: Store): SavedSearch[] {
  return allSearches(store).filter(({ state }) => state.shard);
}

/** Whether it has nothing left to search, or has had its time. */
export function hasEnded({ state, maxSeconds, cpuSeconds }: SavedSearch): boolean {
  return isSettled(state) || cpuSeconds >= (maxSeconds ?? Infinity);
}

/** Where every shard of a search is here, what all of them rule out is ruled out. */
export function joinShards(store: Store): void {
  const groups = Map.groupBy(
    savedShards(store).filter(({ state }) => state.hasParted),
    ({ problem, state }) => JSON.stringify([problemKey(problem), state.shard?.count, state.revision, state.leader]),
  );
  for (const shards of groups.values()) {
    const [{ problem, state }] = shards;
    if (shards.length !== state.shard?.count) continue;
    const { known } = shards.reduce((best, next) =>
      next.state.known.energy < best.state.known.energy ? next : best,
    ).state;
    const lowerBound = Math.min(...shards.map((one) => one.state.ruledOutBelow));
    if (lowerBound > known.lowerBound)
      keepProof(store, problem, { ...known, lowerBound, boundName: null }, APP_VERSION);
  }
}

/** Call it inside `store.write`. Of two states of one search, the one with more work stays. Gives the shards among them. */
export function mergeSearches(store: Store, source: Store): SavedSearch[] {
  for (const theirs of allSearches(source).filter(({ state }) => state.revision === TREE_REVISION)) {
    const ours = resumableSearch(store, checkProblem(theirs.problem), theirs.state.shard);
    if (!ours || ours.state.work < theirs.state.work) keepSearch(store, theirs);
  }
  return savedShards(source);
}

/** Joins the shards that are now here, and says how the proofs of these ones stand. */
export function joinMergedShards(store: Store, merged: readonly SavedSearch[]): MergeResult['shardedProofs'] {
  joinShards(store);
  const groupOf = ({ problem, state }: SavedSearch): string => `${problemKey(problem)} ${state.shard?.count}`;
  const here = Map.groupBy(savedShards(store), groupOf);
  return [...Map.groupBy(merged, groupOf)].map(([group, [{ problem, state }]]) => {
    const { energy, lowerBound } = findProof(store, problem) ?? state.known;
    return { problem, shards: state.shard?.count ?? 1, merged: here.get(group)?.length ?? 0, energy, lowerBound };
  });
}
