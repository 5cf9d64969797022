import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { startStudy } from '#main/services/experiments/index.ts';
import { DESIGNS } from '#main/services/replication/designs.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { REPLICATION_PARTS, type ReplicationPart, type ReplicationRow } from '#shared/replication/result.ts';
import { problemLength, problemWeight } from '#shared/hp/problem.ts';
import { meanRatio } from '#shared/replication/mean-ratio.ts';
import { replicationSection } from '#shared/replication/sections.ts';
import { shownCell, type ReportTable } from '#shared/reports/report.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { WALK_SOLVERS, type WalkSolver } from '#shared/walk/rules.ts';
import { countAtOrBelow } from '#test/support/exact-count.ts';
import { testWorkbench } from '#test/support/workbench.ts';

const DOCS = readFileSync(new URL('../../../docs/replication.md', import.meta.url), 'utf8').replace(/ +/g, ' ');

function replicator() {
  const bench = testWorkbench();
  const { call, workbench } = bench;
  async function replicate(part: ReplicationPart, runs: number, seed?: number, solver?: WalkSolver) {
    const [{ study }] = await call('replication.start', { parts: [part], runs, seed, solver });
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
    // A row with a solver of its own is a copy of another part's.
    const rows = designs
      .flatMap((design) => design.rows)
      .filter(({ exist, solver }) => exist !== null && exist !== 122 && !solver);
    expect(rows.map(({ name, problem, target }) => [name, countAtOrBelow(problem, target)?.rotation])).toEqual(
      rows.map(({ name, exist }) => [name, exist]),
    );
  });

  test('can foretell the time of every solver that runs them', () => {
    for (const { name, solver, typicalProbes } of designs.flatMap((design) => design.rows))
      for (const one of solver ? [solver] : WALK_SOLVERS)
        expect(typicalProbes[one], `${name}, ${one}`).toBeGreaterThan(0);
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
  test('of Table 1 and Figure 4 is the one in the docs, and has the paper’s probes per step and two modes', async () => {
    const { replicate } = replicator();
    const [table, figure] = [await replicate('table-1', 1000), await replicate('figure-4', 1000)];
    expect(replicationSection(figure).summary).toContain('Ours is saw-2014');
    for (const { name, ours, paper, ratio } of [...table.rows, ...figure.rows]) {
      expect(DOCS).toContain(`| ${shownCell(ours.walkLength.mean, { decimals: 1 })} | ${ratio!.value.toFixed(2)} (`);
      expect(Math.abs(ours.probesPerStep.median! - paper.probesPerStep.median!), name).toBeLessThan(0.6);
    }
    const runsFrom = (steps: number) => figure.rows[0].ours.doublingHistogram.find(({ from }) => from === steps)!.hits;
    expect(Math.min(runsFrom(8), runsFrom(1024))).toBeGreaterThan(3 * runsFrom(128));
  });

  test('of Table 1 with saw sets the paper beside our runs, finds every solution, and is the one in the docs', async () => {
    const { rows } = await replicator().replicate('table-1', 1000, undefined, 'saw');
    expect(rows.map(({ paper }) => paper.walkLength.mean)).toEqual([33.7, 5.2, 1027.1]);
    expect(rows.map(({ ours }) => ours.unique)).toEqual([2, 1, 2]);
    for (const { ours, ratio } of rows)
      expect(DOCS).toContain(`| ${shownCell(ours.walkLength.mean, { decimals: 1 })} | ${ratio!.value.toFixed(2)} (`);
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

  test('stored by version 1.0.0 is labelled saw, and is gone on with only when saw is asked for', async () => {
    const { call, workbench, replicate } = replicator();
    const experiments = DESIGNS['table-1'].rows.map(({ name, problem, target }, at) => ({
      ...{ name, problem, target, solver: 'saw' as const },
      ...{ runs: 10, seed: 1901 + at, maxProbes: 2 ** 33 },
    }));
    const { study } = startStudy(workbench, { name: 'Replication: Table 1', kind: 'replication:table-1', experiments });

    expect((await replicate('table-1', 10)).study).not.toBe(study);
    const released = await replicate('table-1', 10, undefined, 'saw');
    expect(released).toMatchObject({
      study,
      solver: 'saw',
      rows: Array(3).fill({ solver: 'saw', ours: { runs: 10 } }),
    });
    expect(replicationSection(released).summary).toContain('Ours is saw, the walk as the paper’s text states it.');
    expect((await call('replication.studies', {})).map(({ solver }) => solver)).toEqual(['saw', 'saw-2014']);
  });

  test('of the tie rule gives each solver the seeds that the row has in its own part, and keeps twin rows apart', async () => {
    const { call } = replicator();
    const [{ study }] = await call('replication.start', { parts: ['tie-rule'], runs: 1 });
    const ids = (await call('studies.get', { study })).experiments.map(({ experiment }) => experiment);
    await call('experiments.cancel', { experiments: ids });
    const { rows, solver } = await call('replication.result', { part: 'tie-rule', study });
    expect([solver, rows.map(({ experiment }) => experiment)]).toEqual([null, ids]);
    expect(rows.map(({ solver, seed }) => [solver, seed])).toEqual(
      [3, 6, 9].flatMap((count) =>
        [...Array(count).keys()].flatMap((at) => WALK_SOLVERS.map((one) => [one, 1901 + at])),
      ),
    );

    // Table 1's last row is also Figure 4's fourth.
    await call('experiments.delete', { experiments: [ids[4]] });
    const left = await call('replication.result', { part: 'tie-rule', study });
    expect(left.rows.map(({ experiment }) => experiment)).toEqual(ids.with(4, null as never));
  });

  test('words what the tie rule and the orders of the digits do from the runs', async () => {
    const { call } = replicator();
    async function sectionWith(part: ReplicationPart, meanOf: (row: ReplicationRow) => number, censored = 0) {
      const result = await call('replication.result', { part, study: null });
      const rows = result.rows.map((row): ReplicationRow => {
        const ours = { ...row.ours, runs: 1000, walkLength: { ...row.ours.walkLength, mean: meanOf(row), stdev: 1 } };
        if (row.problem.lattice === 'triangular') ours.censored = censored;
        return { ...row, state: 'done', ours, ratio: meanRatio(ours, row.paper, 'walkLength') };
      });
      return replicationSection({ ...result, rows });
    }
    const ties = await sectionWith(
      'tie-rule',
      ({ solver, paper }) => paper.walkLength.mean! * (solver === 'saw' ? 3 : 1),
    );
    expect(ties.summary).toContain(
      'in 0 with saw and in 18 with saw-2014. Against saw, saw-2014 took fewer steps in 18 and more in 0',
    );

    const oneIsQuick = ({ solver, problem }: ReplicationRow) =>
      problem.lattice === 'square' ? 100 : solver === 'saw-2014-04231' ? 50 : 400;
    const orders = await sectionWith('digit-orders', oneIsQuick);
    expect(orders.summary).toContain(
      'Over 5 orders, the triangular lattice took fewer steps in 0 to 14 of 14 problems',
    );
    expect((orders.blocks[0] as ReportTable).rows[2].cells).toEqual([
      ...['04231', 'sharp left, gentle left, forward, gentle right, sharp right'],
      ...[14, 0, 0, expect.closeTo(0.5), 0],
    ]);

    // A mean that censoring has cut short can show that a lattice is slower, but never that it is quicker.
    const cut = await sectionWith('digit-orders', oneIsQuick, 1);
    expect((cut.blocks[0] as ReportTable).rows.slice(1, 3).map(({ cells }) => cells.slice(2))).toEqual([
      [0, 14, 0, expect.closeTo(4), 14],
      [null, null, null, null, 14],
    ]);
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
      expect(summary).not.toMatch(/our mean|within chance|multiplies|took/);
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
