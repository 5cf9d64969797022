import { expect, test } from 'vitest';
import type { Call } from '#shared/api/contract.ts';
import type { ExperimentRequest } from '#shared/studies/requests.ts';
import { stepsPerPage, type WalkSettings } from '#shared/api/walks.ts';
import { problemLength } from '#shared/hp/problem.ts';
import { hpSpace } from '#shared/walk/hp-space.ts';
import { WALK_RULES, WALK_SOLVERS } from '#shared/walk/rules.ts';
import { MAX_MARKS, walk as referenceWalk } from '#shared/walk/walk.ts';
import { FIGURE_5 } from '#test/support/figure-5.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

async function wholeOverview(call: Call, walk: WalkSettings) {
  for (;;) {
    const overview = await call('walks.overview', { walk });
    if (overview.stop) return overview;
  }
}

async function stepAt(call: Call, walk: WalkSettings, step: number) {
  const pageLength = stepsPerPage(problemLength(walk.problem));
  return (await call('walks.page', { walk, page: Math.floor(step / pageLength) }))[step % pageLength];
}

const HARD = { plan: 'C', lattice: 'cubic', length: 48, weight: 24 } as const;

test.each<[string, ExperimentRequest]>([
  ['a hit', { problem: S1_1, target: -9 }],
  ['a hit in Plan B', { problem: { plan: 'B', lattice: 'square', fold: '211011011', weight: 4 }, target: -4 }],
  ['a hit by saw-2014', { problem: S1_1, solver: 'saw-2014', target: -9 }],
  [
    'a walk with reordered digits',
    { problem: { ...TEN_BEADS, lattice: 'triangular' }, solver: 'saw-2014-04231', target: -5 },
  ],
  ['a run censored by probes', { problem: HARD, maxProbes: 100_000 }],
  ['a run censored by seconds', { problem: HARD, maxSeconds: 0.03 }],
  ['a run that never met a feasible fold', { problem: { ...HARD, length: 400 }, maxProbes: 20_000 }],
])("The replay of %s ends at the stored run's coordinate, walkLength and cntProbe", async (_, request) => {
  const { call, run: runExperiment } = testWorkbench({ threads: 1 });
  const experiment = await runExperiment({ ...request, runs: 2 });
  const { walk, run } = await call('walks.ofRun', { experiment, run: 1 });
  const { sequence, fold, value, walkLength, probes, restarts } = run;

  const overview = await wholeOverview(call, walk);
  expect(overview).toMatchObject({ walkLength, probes, restarts, best: { sequence, fold } });
  expect(await stepAt(call, walk, walkLength)).toMatchObject({
    probes,
    restarts,
    departure: overview.stop,
    taken: null,
  });
  expect(await stepAt(call, walk, overview.bests.at(-1)![0])).toMatchObject({ pivot: { sequence, fold }, value });
  expect(await stepAt(call, walk, walkLength + 1)).toBeUndefined();
});

test.each(WALK_SOLVERS)(
  'Pages of %s read in any order give the reference walk, across restarts, and the outline encloses it',
  async (solver) => {
    const { call } = testWorkbench({ threads: 1 });
    const problem = { plan: 'C', lattice: 'square', length: 5, weight: 2 } as const;
    const walk = { problem, solver, seed: 7, target: -5, maxProbes: 15_000 };
    const visits = [...referenceWalk(hpSpace(problem, WALK_RULES[solver]), walk)];
    const expected = visits.map(({ walkLength, pivot, value, probes, restarts, departure, neighbours }) => ({
      ...{ step: walkLength, pivot, value, probes, restarts, departure },
      neighbours: neighbours.map((neighbour) => neighbour.value),
      taken: departure === 'move' ? neighbours.findIndex(({ point }) => point === visits[walkLength + 1].pivot) : null,
    }));

    const pages = [30, 2, 22, 23, 0, 11];
    const read = await Promise.all(pages.map((page) => call('walks.page', { walk, page })));
    expect(read).toEqual(pages.map((page) => expected.slice(100 * page, 100 * page + 100)));
    expect(read.flat().some(({ departure }) => departure === 'trapped')).toBe(true);

    const { spanLength, lows, highs, restartSteps } = await wholeOverview(call, walk);
    const spans = [...Map.groupBy(visits, ({ walkLength }) => Math.floor(walkLength / spanLength)).values()];
    const isRestart = ({ walkLength, restarts }: (typeof visits)[0]) => restarts > visits[walkLength - 1]?.restarts;
    expect(spanLength).toBeGreaterThan(1);
    expect(lows).toEqual(spans.map((span) => Math.min(...span.map(({ value }) => value))));
    expect(highs).toEqual(spans.map((span) => Math.max(...span.map(({ value }) => value))));
    expect(restartSteps).toEqual(spans.flatMap((span) => span.find(isRestart)?.walkLength ?? []));
  },
);

test('A walk of a million steps is outlined in a few kilobytes, while other calls are answered', async () => {
  const { call } = testWorkbench({ threads: 1 });
  const walk = { problem: S1_1, seed: 1, target: -10, maxProbes: 23_000_000 };
  const deep = stepAt(call, walk, 1_000_000);
  const other = stepAt(call, { ...walk, seed: 2 }, 0);
  expect((await Promise.race([deep, other])).step).toBe(0);
  expect((await deep).step).toBe(1_000_000);
  expect(JSON.stringify(await wholeOverview(call, walk)).length).toBeLessThan(10_000);
  expect((await stepAt(call, walk, MAX_MARKS - 1)).departure).toBe('full');
});

test("A walk from Figure 5's pivot takes the paper's step", async () => {
  const { call } = testWorkbench({ threads: 1 });
  const walk = { problem: FIGURE_5.problem, seed: 1, target: -4, maxProbes: 1000, start: FIGURE_5.pivot };
  const [first, second] = await call('walks.page', { walk, page: 0 });
  expect(first.neighbours.toSorted()).toEqual([8, 8, 8, 8, 8, ...Object.values(FIGURE_5.turnValues)].toSorted());
  expect(second).toMatchObject({ pivot: { fold: '221101211' }, value: -4, departure: 'target' });
});

test("Another solver's run, a missing run and a first pivot that does not fit are refused with the cause", async () => {
  const { call, run } = testWorkbench({ threads: 1 });
  const remc = await run({ problem: TEN_BEADS, solver: 'remc', target: -4, runs: 1 });
  const saw = await run({ problem: TEN_BEADS, target: -4, runs: 1 });
  const walk = { problem: TEN_BEADS, seed: 1, target: -4, maxProbes: 1000 };
  const from = (fold: string) => call('walks.overview', { walk: { ...walk, start: { ...FIGURE_5.pivot, fold } } });

  await expect(call('walks.ofRun', { experiment: remc, run: 0 })).rejects.toThrow(/Only runs of saw.*remc/);
  await expect(call('walks.ofRun', { experiment: saw, run: 1 })).rejects.toMatchObject({ code: 'not-found' });
  await expect(call('walks.overview', { walk: { ...walk, solver: 'saw-2014-04231' } })).rejects.toThrow(
    /only on the triangular/,
  );
  await expect(run({ problem: TEN_BEADS, solver: 'saw-2014-04231' })).rejects.toThrow(/only on the triangular/);
  await expect(from('221101111')).rejects.toThrow(/first pivot/);
  await expect(from('221101191')).rejects.toThrow(/"9" at position 8/);
});
