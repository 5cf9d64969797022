import { beforeAll, describe, expect, test } from 'vitest';
import { sawfold, sawfoldJson } from '#test/support/cli.ts';
import { findings } from '#test/support/runs.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';

const summary = Object.fromEntries(['median', 'mean', 'stdev', 'min', 'max'].map((key) => [key, expect.any(Number)]));

/** From the JSON alone, as a user's script would. */
function energyOf({ sequence, coordinates }) {
  const touches = (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) === 1;
  const pairs = coordinates.flatMap((a, i) =>
    coordinates.filter((b, j) => j > i + 1 && sequence[i] + sequence[j] === 'HH' && touches(a, b)),
  );
  return -pairs.length;
}

describe('1,000 runs of S1-1', () => {
  const workspace = ['--workspace', scratchWorkspace()];
  let report;
  beforeAll(async () => {
    report = await sawfoldJson(
      'run',
      '--instance',
      'S1-1',
      '--runs',
      1000,
      '--seed',
      1,
      '--name',
      'First',
      ...workspace,
    );
  });

  test('all hit, and find the four folds that exist', () => {
    expect(report).toMatchObject({ experiment: 1, runs: 1000, hits: 1000, beyondTarget: 0, censored: 0, target: -9 });
    expect(report).toMatchObject({
      unique: { rotation: 4, mirror: 2, reversal: 1 },
      walkLength: summary,
      probes: summary,
    });
    expect(report.cpuSeconds).toBeGreaterThan(0);
    expect([report.best.energy, energyOf(report.best)]).toEqual([-9, -9]);
  });

  test('are there for list, show, resume and solutions', async () => {
    expect(await sawfoldJson('list', ...workspace)).toMatchObject([
      { experiment: 1, name: 'First', state: 'done', runs: 1000, finishedRuns: 1000 },
    ]);
    expect(await sawfoldJson(...workspace, 'show', 'First')).toEqual(report);
    expect(findings(await sawfoldJson('resume', 1, ...workspace))).toEqual(findings(report));
    const solutions = await sawfoldJson('solutions', 1, ...workspace);
    expect(solutions.map(energyOf)).toEqual([-9, -9, -9, -9]);
    expect(new Set(solutions.map(({ fold }) => fold)).size).toBe(4);
  });

  test('read well without --json', async () => {
    const { stdout } = await sawfold('show', 1, ...workspace);
    expect(stdout).toMatch(/Hits +1,000/);
    expect(stdout).toMatch(/walkLength( +[\d,.]+){5}/);
    // Ten of each, and one more in the legend.
    expect([stdout.match(/●/g)!.length, stdout.match(/○/g)!.length]).toEqual([11, 11]);
  });
});

test('censored runs exit with 0 and are marked', async () => {
  const args = [
    '--instance',
    'S1-5',
    '--target',
    '-23',
    '--runs',
    3,
    '--max-probes',
    '1e4',
    '--workspace',
    scratchWorkspace(),
  ];
  const { status, stdout } = await sawfold('run', ...args);
  expect(status).toBe(0);
  expect(stdout).toContain('With 3 censored runs');
});

test('score gives an energy, or the value of an infeasible fold', async () => {
  const feasible = await sawfoldJson('score', '--sequence', 'HPPHPPHPPH', '--fold', '211011011');
  expect(feasible).toMatchObject({
    sequence: 'HPPHPPHPPH',
    length: 10,
    weight: 4,
    feasible: true,
    value: -4,
    energy: -4,
    bbSize: 6,
  });
  const crossed = await sawfoldJson('score', '--sequence', 'HHPPHPHPPH', '--fold', '221101111');
  expect(crossed).toMatchObject({ feasible: false, value: 8, energy: null });
});

describe('bad input exits with 2, names the cause and stores nothing', () => {
  const workspace = ['--workspace', scratchWorkspace()];

  test.each([
    ['run --sequence HPHXPH', /X.*\b4\b|\b4\b.*X/],
    ['score --sequence HPPHPH --fold 21', /length|6 beads/],
    ['run --fold 221101111 --weight 4', /bead 9 lands on bead 5/],
    ['run --length 10 --weight 11', /weight, 11, is above the length/],
    ['run --length 24 --weight 10 --target -12', /parity bound .* -11/],
    ['run --length 1e9 --weight 4', /3 to 2000 beads/],
    ['run --length 10', /needs --weight/],
    ['run --instance S1-1 --length 10', /do not go together/],
    ['run --instance S9', /no instance "S9"/],
    ['run --instance S1-1 --runs 0', /number of runs must be a whole number from 1/],
    ['run --instance S1-1 --runs many', /not a number/],
    ['run --instance S1-1 --target 9', /0 or negative/],
    ['run --instance S1-1 --lattice diamond', /not a lattice/],
    ['show 1', /no experiment "1"/],
    ['rnu', /unknown command 'rnu'/],
  ])('%s', async (line, cause) => {
    const { status, stdout, stderr } = await sawfold(...line.split(' '), '--json', ...workspace);
    expect(stderr).toMatch(cause);
    expect([status, stdout]).toEqual([2, '']);
  });

  test('and the workspace is still empty', async () => {
    expect(await sawfoldJson('list', ...workspace)).toEqual([]);
  });
});

test('a name cannot send commands to the terminal', async () => {
  const args = ['--length', 4, '--weight', 2, '--runs', 1, '--name', 'a\u001b[2Jb', '--workspace', scratchWorkspace()];
  expect((await sawfold('run', ...args)).stdout).toContain('a\uFFFD[2Jb');
});
