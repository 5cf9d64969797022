import { expect, test, vi } from 'vitest';
import { sawfold, sawfoldJson, startSawfold } from '#test/support/cli.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';

const workspace = ['--workspace', scratchWorkspace()];
const HARD = ['--sequence', 'HPPHPHHPPP'.repeat(12)];

test('exact proves and counts, and run then says how its result stands', async () => {
  const result = await sawfoldJson('exact', '--instance', 'S1-2', '--list', ...workspace);
  expect(result).toMatchObject({
    energy: -9,
    proven: true,
    lowerBound: -9,
    best: { energy: -9 },
    solutions: { rotation: 38, mirror: 19, reversal: 12 },
  });
  expect(result.best.coordinates).toHaveLength(24);
  expect(result.list).toHaveLength(38);
  const { stdout } = await sawfold('run', '--instance', 'S1-2', '--runs', 2, ...workspace);
  expect(stdout).toMatch(/Existing +38 /);
  expect(stdout).toMatch(/Standing +Proven optimal\. An exhaustive search/);
});

test('out of time, exact gives the best found and the bound, and no count', async () => {
  const result = await sawfoldJson('exact', ...HARD, '--count', '--max-seconds', 0.2, ...workspace);
  expect(result).toMatchObject({ proven: false, solutions: null, stop: 'seconds', best: { energy: result.energy } });
  expect(result.lowerBound).toBeLessThan(result.energy);
});

test('Ctrl-C prints what is known and exits with 1', async () => {
  const { child, output, ended } = startSawfold(['exact', ...HARD, '--json', ...workspace]);
  await vi.waitUntil(() => output.stderr.includes('best found'), { timeout: 60_000 });
  child.kill('SIGINT');
  const { status, stdout } = await ended;
  expect([status, JSON.parse(stdout).stop]).toEqual([1, 'cancelled']);
});

test('a designer learns whether a fold is the only ground state', async () => {
  const design = await sawfoldJson('exact', '--fold', '211011011', '--weight', 4, '--ground-state', ...workspace);
  expect(design.groundState.verdict).toBe('unique');
  const check = (coordinate: string) => sawfoldJson('ground-state', '--fold', coordinate, ...workspace);
  expect(await check('1111111111.222121102')).toMatchObject({ verdict: 'degenerate', groundStates: { rotation: 196 } });
  expect(await check('1001001001.222211011')).toMatchObject({ verdict: 'lower-exists', lower: { energy: -4 } });
});

test('a weight above the length is bad input', async () => {
  const { status, stderr } = await sawfold('exact', '--length', 10, '--weight', 11, ...workspace);
  expect(status).toBe(2);
  expect(stderr).toMatch(/weight/i);
});
