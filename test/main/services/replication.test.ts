import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { DESIGNS } from '#main/services/replication/designs.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { REPLICATION_PARTS, type ReplicationPart } from '#shared/replication/result.ts';
import { problemLength, problemWeight } from '#shared/hp/problem.ts';
import { replicationSection } from '#shared/replication/sections.ts';
import { shownCell } from '#shared/reports/report.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { countAtOrBelow } from '#test/support/exact-count.ts';
import { testWorkbench } from '#test/support/workbench.ts';

function replicator() {
  const bench = testWorkbench();
  const { call, workbench } = bench;
  async function replicate(part: ReplicationPart, runs: number, seed?: number) {
    const [{ study }] = await call('replication.start', { parts: [part], runs, seed });
    const { experiments } = await call('studies.get', { study });
    await followExperiments(
      workbench,
      experiments.map(({ experiment }) => experiment),
    );
    return call('replication.result', { part, study });
  }
  return { ...bench, replicate };
}

describe('the bundled rows', () => {
  const designs = [...new Set(Object.values(DESIGNS))];

  test('give the number of solutions that an exhaustive search counts', () => {
    // The 122 of length 20 take seconds to count, which the exact solver's own tests spend.
    const rows = designs.flatMap((design) => design.rows).filter(({ exist }) => exist !== null && exist !== 122);
    expect(rows.map(({ name, problem, target }) => [name, countAtOrBelow(problem, target)?.rotation])).toEqual(
      rows.map(({ name, exist }) => [name, exist]),
    );
  });

  test('aim at the optimum wherever they say so, and above it in the control', () => {
    for (const { name, problem, target, group } of [...DESIGNS.hexagonal.rows, ...DESIGNS['figure-7'].rows]) {
      const { energy } = solveExactly(problem);
      if (group !== 'same-energy') expect(target, name).toBe(energy);
      else {
        expect(target, name).toBeGreaterThan(energy);
        expect(target, name).toBe(solveExactly({ ...problem, lattice: 'square' }).energy);
      }
    }
  });
});

describe('a replication', () => {
  test('of Table 1 sets the paper beside our runs, finds every solution that exists, and is the one in the docs', async () => {
    const { rows } = await replicator().replicate('table-1', 1000);
    expect(rows.map(({ paper }) => paper.walkLength.mean)).toEqual([33.7, 5.2, 1027.1]);
    expect(rows.map(({ ours }) => ours.unique)).toEqual([2, 1, 2]);
    const docs = readFileSync(new URL('../../../docs/replication.md', import.meta.url), 'utf8').replace(/ +/g, ' ');
    for (const { ours, ratio } of rows)
      expect(docs).toContain(`| ${shownCell(ours.walkLength.mean, { decimals: 1 })} | ${ratio!.value.toFixed(2)} (`);
    // The means of the plain C program, which shares no code with the solver.
    [40.1, 5.3, 787].forEach((baseline, at) => {
      const { ours, paper, ratio } = rows[at];
      expect(Math.abs(ours.walkLength.mean! / baseline - 1)).toBeLessThan(0.25);
      expect(ratio!.value).toBeCloseTo(ours.walkLength.mean! / paper.walkLength.mean!, 10);
      expect(ours.stepsPerHit!.value).toBeCloseTo(ours.walkLength.mean!, 8);
    });
  });

  test('goes on with its stored study when asked again, and starts another for another seed or size', async () => {
    const { call, replicate } = replicator();
    const request = { parts: ['table-1' as const], runs: 30 };
    expect(await call('replication.forecast', request)).toMatchObject({ runs: 90, threads: 2 });
    const [{ study }] = await call('replication.start', request);
    await call('experiments.pause', { experiments: [1, 2, 3] });
    await call('experiments.rename', { experiment: 3, name: 'Mine' });
    expect((await call('experiments.get', { experiment: 3 })).state).toBe('paused');

    const resumed = await replicate('table-1', 30);
    expect([resumed.study, ...resumed.rows.map(({ ours }) => ours.runs)]).toEqual([study, 30, 30, 30]);
    expect(await call('replication.forecast', request)).toMatchObject({ runs: 0, seconds: 0 });
    expect([(await replicate('table-1', 30, 5)).study, (await replicate('table-1', 31)).study]).toEqual([2, 3]);

    await call('experiments.delete', { experiments: [2] });
    const { rows } = await call('replication.result', { part: 'table-1', study });
    expect(rows.map(({ experiment }) => experiment)).toEqual([1, null, 3]);
    await expect(call('replication.result', { part: 'figure-4', study })).rejects.toThrow('does not replicate');
  });

  test('makes one study of Table 2 and Figure 8, at the paper’s sample sizes', async () => {
    const { call } = replicator();
    const started = await call('replication.start', { parts: ['table-2', 'figure-8'] });
    expect(started.map(({ study }) => study)).toEqual([1, 1]);
    const { experiments } = await call('studies.get', { study: 1 });
    await call('experiments.cancel', { experiments: experiments.map(({ experiment }) => experiment) });
    expect(experiments.map(({ runs }) => runs)).toEqual([...Array(8).fill(1000), 62]);

    const { rows } = await call('replication.result', { part: 'figure-8', study: 1 });
    expect(rows.map(({ paper }) => paper.solution?.energy)).toEqual([-9, -9, -8, -9, -9, -8, -10, -11, -10]);
    for (const { problem, paper } of rows) {
      const { sequence } = paper.solution!;
      expect([sequence.length, weightOf(sequence)]).toEqual([problemLength(problem), problemWeight(problem)]);
    }
  });

  test('claims no finding before it has run', async () => {
    const { call } = replicator();
    for (const part of REPLICATION_PARTS) {
      const { summary } = replicationSection(await call('replication.result', { part, study: null }));
      expect(summary).not.toMatch(/our mean|multiplies|took/);
    }
  });

  test('words the hexagonal answer from the runs, whichever way they fall', async () => {
    const result = await replicator().call('replication.result', { part: 'hexagonal', study: null });
    const withMeans = (triangular: number, censored = 0) =>
      replicationSection({
        ...result,
        rows: result.rows.map((row) => {
          const walkLength = {
            ...row.ours.walkLength,
            mean: row.problem.lattice === 'square' ? 100 : triangular,
            stdev: 100,
          };
          return { ...row, state: 'done', ours: { ...row.ours, runs: 1000, censored, walkLength } };
        }),
      });
    expect(withMeans(50).summary).toContain(
      'own optimum, the triangular lattice took fewer steps in 14 of 14 problems and more in 0.',
    );
    expect(withMeans(200).summary).toContain('fewer steps in 0 of 14 problems and more in 14.');
    expect(withMeans(105).summary).toContain('with 14 too close to tell');
    expect(withMeans(50, 1).summary).not.toContain('took');
    expect(JSON.stringify(withMeans(50, 1).blocks)).toContain('weight 2 *');
  });
});
