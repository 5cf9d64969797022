import { expect, test, vi } from 'vitest';
import { mergeWorkspaces } from '#main/services/workspaces/merge.ts';
import { knowledgeOf } from '#main/services/proofs/knowledge.ts';
import { referenceNamed } from '#main/services/references.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { addToLibrary } from '#main/store/library/entry-writing.ts';
import { keepProof } from '#main/store/proofs.ts';
import { reversedSequence } from '#shared/hp/sequence.ts';
import { standingOf } from '#shared/proofs/standing.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

/** Far beyond an exhaustive search. */
const hard = (turn = 0) => ({ plan: 'A', lattice: 'square', sequence: 'HPPHPHHPPP'.repeat(12 + turn) }) as const;

test('a proof and its count are stored, and give an experiment its standing', async () => {
  const { workbench, call, run, store } = testWorkbench();
  const experiment = await run({ problem: S1_1, target: -9, runs: 5 });
  const report = () => call('experiments.report', { experiment });
  expect(await report()).toMatchObject({ existing: null, standing: { verdict: 'optimal', provenBy: 'literature' } });

  await workbench.prover.start({ problem: S1_1, count: true });
  expect(await report()).toMatchObject({ existing: { rotation: 4 }, standing: { provenBy: 'search' } });
  expect(await call('proofs.solutions', { problem: S1_1, energy: -9 })).toHaveLength(4);

  await call('experiments.delete', { experiments: [experiment] });
  expect(knowledgeOf(store, S1_1).bestHere?.energy).toBe(-9);
});

test('a count above the optimum takes in the better solutions, and is not the number of optima', async () => {
  const { workbench, call, store } = testWorkbench();
  const problem = { plan: 'C', lattice: 'square', length: 10, weight: 4 } as const;
  await workbench.prover.start({ problem, countAt: -3 });
  const listed = await call('proofs.solutions', { problem, energy: -3 });
  expect(listed?.map(({ energy }) => energy)).toEqual([-4, -4, ...new Array(236).fill(-3)]);
  expect(standingOf(knowledgeOf(store, problem), -3)).toMatchObject({ optimum: -4, optimalSolutions: null });
});

test("a co-design is never measured against a sequence's record, nor the other way round", () => {
  const { store } = testWorkbench();
  const standing = (length: number, weight: number, energy: number) =>
    standingOf(knowledgeOf(store, { plan: 'C', lattice: 'square', length, weight }), energy);
  // S1-4 has this length and weight, and its record is -14.
  expect(standing(36, 16, -15)).toMatchObject({ verdict: 'open', bestKnown: null });
  expect(standing(20, 10, -10)).toMatchObject({ verdict: 'equals-best-known', bestKnown: { energy: -10 } });
  expect(standingOf(knowledgeOf(store, S1_1), -9)).toMatchObject({ bestKnown: { energy: -9 } });
});

test('a proof for every sequence of a size holds for each of them', () => {
  const { store } = testWorkbench();
  const problem = { plan: 'C', lattice: 'square', length: 20, weight: 10 } as const;
  const one = { ...S1_1, sequence: 'HPHPHPHPHPPHPHPHPHPH' };
  expect(knowledgeOf(store, one).lowerBound).toBe(-11);
  keepProof(store, problem, solveExactly(problem), 'test');
  expect(knowledgeOf(store, one)).toMatchObject({ lowerBound: -10, boundName: null, bestHere: null });
});

test("a record holds for its sequence read backwards, and a user's reference is a record too", () => {
  const { store } = testWorkbench();
  const backwards = { ...S1_1, sequence: reversedSequence(referenceNamed('S1-4')!.sequence) };
  expect(knowledgeOf(store, backwards).bestKnown?.energy).toBe(-14);
  addToLibrary(store, [{ ...TEN_BEADS, fold: '211011011', energy: -4, citation: 'A thesis' }]);
  expect(knowledgeOf(store, TEN_BEADS).bestKnown).toEqual({ energy: -4, source: 'A thesis', proven: false });
});

test('a shorter search never undoes what a longer one stored, and a wrong energy is refused', () => {
  const { store } = testWorkbench();
  const full = solveExactly(S1_1, { count: true });
  keepProof(store, S1_1, full, 'test');
  const before = knowledgeOf(store, S1_1);
  const straight = { sequence: S1_1.sequence, fold: '2'.repeat(19) };
  keepProof(
    store,
    S1_1,
    { ...full, best: straight, energy: 0, lowerBound: -11, solutions: null, listed: null },
    'test',
  );
  expect(knowledgeOf(store, S1_1)).toEqual(before);
  expect(() => keepProof(store, S1_1, { ...full, best: straight, energy: -10 }, 'test')).toThrow('scores 0');
  expect(() => keepProof(store, S1_1, { ...full, lowerBound: -8 }, 'test')).toThrow('yet');
  expect(() => keepProof(store, S1_1, { ...full, listed: [straight] }, 'test')).toThrow('does not belong');
});

test("merging brings a colleague's proofs and counts, and merging again changes nothing", async () => {
  const [ours, theirs] = [testWorkbench(), testWorkbench()];
  const design = { plan: 'B', lattice: 'cubic', fold: '23303', weight: 4 } as const;
  const problems = [S1_1, design, { plan: 'C', lattice: 'fcc', length: 5, weight: 3 } as const];
  for (const problem of problems) keepProof(theirs.store, problem, solveExactly(problem, { count: true }), 'test');
  const expected = await theirs.call('proofs.knowledge', { problems });
  for (let time = 0; time < 2; time++) {
    mergeWorkspaces(ours.store, [theirs.store.file]);
    expect(await ours.call('proofs.knowledge', { problems })).toEqual(expected);
  }
  expect(await ours.call('proofs.solutions', { problem: S1_1, energy: -9 })).toHaveLength(4);
});

test('a search stores its best as it goes, and can be cancelled', async () => {
  const { call, store } = testWorkbench();
  await call('proofs.start', { problem: hard() });
  await expect(call('proofs.start', { problem: hard() })).rejects.toThrow('already running');
  await vi.waitUntil(() => knowledgeOf(store, hard()).bestHere?.energy, { timeout: 60_000 });
  await call('proofs.cancel', { problem: hard() });
  expect(await call('proofs.jobs', {})).toMatchObject([{ state: 'cancelled' }]);
  const { bestHere, lowerBound } = knowledgeOf(store, hard());
  expect(bestHere?.energy).toBeGreaterThan(lowerBound);
});

test('searches leave the queue its threads, and end when the workspace closes', async () => {
  const { workbench, run } = testWorkbench({ threads: 1 });
  const searches = [0, 1].map((turn) => workbench.prover.start({ problem: hard(turn) }));
  expect(() => workbench.prover.start({ problem: hard(2) })).toThrow('2 exact searches are already running');
  await run({ problem: TEN_BEADS, target: -4, runs: 3 });
  await workbench.close();
  expect(await Promise.all(searches)).toMatchObject([{ stop: 'cancelled' }, { stop: 'cancelled' }]);
});

test('bad requests name their cause, and store nothing', async () => {
  const { call, store } = testWorkbench();
  const revision = store.revision();
  await expect(call('proofs.start', { problem: { ...S1_1, sequence: 'HPXH' } })).rejects.toThrow(/X/);
  await expect(call('proofs.start', { problem: S1_1, maxSeconds: 0 })).rejects.toThrow('time limit');
  expect(store.revision()).toBe(revision);
});
