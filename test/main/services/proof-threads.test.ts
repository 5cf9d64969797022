// Exact searches on several threads, stopped and taken up again, and in shards.
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { saveJob } from '#main/services/cluster/index.ts';
import { knowledgeOf } from '#main/services/proofs/index.ts';
import { mergeWorkspaces } from '#main/services/workspaces/index.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { FoldingSearch } from '#main/solvers/exact/folding-search.ts';
import { METHODS, TREE_REVISION } from '#main/solvers/exact/methods.ts';
import { firstState } from '#main/solvers/exact/search-state.ts';
import { runTask } from '#main/solvers/exact/tasks.ts';
import { Trail } from '#main/solvers/exact/trail.ts';
import { findSearch } from '#main/store/searches.ts';
import { sawfoldJson, startSawfold } from '#test/support/cli.ts';
import { scratchFolder } from '#test/support/scratch.ts';
import { S1_1, testWorkbench } from '#test/support/workbench.ts';

const folding = (sequence: string) => ({ plan: 'A', lattice: 'square', sequence }) as const;
/** About a second to count, and several seconds to prove. */
const COUNTED = folding('HHPHPHPHPHHHHPHPPPHPPHPHHHHPHPHPH');
const HARD = folding('HHPHPHPHPHHHHPHPPPHPPPPHPPPHPHHHHPHPHPHPHH');

test('any number of threads gives the same optimum, fold, count and list', async () => {
  const alone = solveExactly(COUNTED, { count: true });
  expect(alone.solutions).not.toBeNull();
  for (const threads of [1, 3]) {
    const { workbench } = testWorkbench({ threads });
    expect(await workbench.prover.start({ problem: COUNTED, count: true })).toMatchObject({ ...alone, stop: 'done' });
  }
});

test('a search that is stopped again and again goes on from where it was, to the same count', async () => {
  const { workbench, store } = testWorkbench();
  const request = { problem: COUNTED, count: true, maxSeconds: 0.1 };
  let [result, stops] = [await workbench.prover.start(request), 0];
  for (; result.stop === 'seconds'; stops++) {
    expect(knowledgeOf(store, COUNTED).savedSearch).toMatchObject(result.place!);
    result = await workbench.prover.start(request);
  }
  expect(stops).toBeGreaterThan(1);
  expect(result.solutions).toEqual(solveExactly(COUNTED, { count: true }).solutions);
  expect(knowledgeOf(store, COUNTED).savedSearch).toBeNull();
});

test('a killed search has saved its place, and the same command goes on from there', async () => {
  const { store } = testWorkbench();
  const command = ['exact', '--instance', 'S1-10', '--threads', 1, '--workspace', store.file];
  const { child, ended } = startSawfold(command);
  const saved = () => store.statement<number>('SELECT cpu_seconds FROM searches').pluck().get();
  await vi.waitUntil(saved, { timeout: 30_000 });
  child.kill('SIGKILL');
  await ended;
  const before = saved()!;
  const { stop, unfinished, lowerBound, cpuSeconds } = await sawfoldJson(...command, '--max-seconds', 0.1);
  expect([stop, unfinished.energy]).toEqual(['seconds', lowerBound]);
  expect(saved()).toBeCloseTo(before + cpuSeconds);
  await sawfoldJson(...command, '--max-seconds', 0.1, '--afresh');
  expect(saved()).toBeLessThan(before);
});

test('the shards of a job prove nothing apart, and the optimum together', async () => {
  const { workbench, store } = testWorkbench();
  const folder = join(scratchFolder(), 'job');
  saveJob(workbench, { prove: HARD }, folder, 2);
  const shards = [1, 2].map((task) => join(folder, 'shards', `${task}.sawfold`));
  await Promise.all(shards.map((file) => sawfoldJson('resume', '--all', '--threads', 1, '--workspace', file)));

  const [first] = mergeWorkspaces(store, [shards[0]]).shardedProofs;
  expect(findSearch(store, HARD, { index: 1, count: 2 })?.state.hasParted).toBe(true);
  expect(first).toMatchObject({ merged: 1, shards: 2 });
  expect(first.lowerBound).toBeLessThan(first.energy);
  expect(mergeWorkspaces(store, [folder]).shardedProofs).toMatchObject([{ merged: 2, lowerBound: first.energy }]);
  expect(knowledgeOf(store, HARD)).toMatchObject({ lowerBound: first.energy, boundName: null });
});

test('a solution that only one shard holds is found by that one, and stops no other from ruling its share out', () => {
  const outcomes = [1, 2, 3, 4, 5].map((index) => {
    const state = { ...firstState(S1_1, { index, count: 5 }), hasParted: true };
    // As if the heuristic had had all its time, and had found nothing.
    state.heuristic.work = 1e12;
    const search = new FoldingSearch(S1_1, {}, state);
    while (search.planned.length > 0 && state.ruledOutBelow <= -9)
      search.commit(runTask(search.planned[0], () => false));
    return { found: state.known.energy === -9, ruledOutBelow: state.ruledOutBelow };
  });
  // S1-1 has two optimal folds, mirror images merged.
  expect([1, 2]).toContain(outcomes.filter(({ found }) => found).length);
  expect(Math.min(...outcomes.map(({ ruledOutBelow }) => ruledOutBelow))).toBe(-9);
});

test('a shard cannot count, and a design cannot be sharded', () => {
  const { prover } = testWorkbench().workbench;
  const shard = { index: 1, count: 2 };
  expect(() => prover.start({ problem: S1_1, shard, count: true })).toThrow('cannot count');
  expect(() => prover.start({ problem: { plan: 'B', lattice: 'square', fold: '200', weight: 2 }, shard })).toThrow(
    'Plan B',
  );
});

// If this fails, saved progress and shards would name other nodes than they did: raise TREE_REVISION.
test('the trees are numbered as they were', () => {
  const places = Object.values(METHODS).map((method) => {
    const trail = new Trail(undefined, 20_000);
    method(S1_1, 9)!(trail, () => undefined);
    return trail.stoppedAt?.join('');
  });
  expect([TREE_REVISION, places]).toMatchInlineSnapshot(`
    [
      1,
      [
        "0000012101220",
        "0544321",
        "00100131000",
      ],
    ]
  `);
});
