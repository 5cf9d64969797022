import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueOf } from '#shared/formats/reading.ts';
import { groupRuns } from '#shared/formats/runs/run-groups.ts';
import { holdsRuns, readRunPages } from '#shared/formats/runs/run-reader.ts';

const U = { name: 'U', lattice: 'square', sequence: 'HPPH' } as const;
const read = (text: string, options = {}) =>
  readRunPages([{ text }], { solver: 'file', instanceNamed: (name) => (name === 'U' ? U : undefined), ...options });
const runsIn = (text: string) => valueOf(read(text)).map(({ run }) => run);

test.each([
  'solver,instance,seed,fold,energy,evaluations,seconds\nga,U,7,rul,-1,12000,1.5',
  'My results\n\nAlgorithm;Benchmark;Random seed;Conformation;Best energy;# Evals;CPU time (s)\nga;U;7;RUL;−1,0;12.000;1,5',
  'method\tseq\tseed\tmoves\tcontacts\tnfev\ttime_ms\nga\t1001\t7.0\tLL\t1\t1.2e4\t1,500.0',
  '| heuristic | problem | seed | best_fold | fitness | FEs | Runtime [min] |\n|-|-|-|-|-|-|-|\n| ga | HPPH | 7 | 200 | 1 | 12 000 | 0.025 |',
  ',algo,sequence,seed,coords,E,n_evals,elapsed\n0,ga,U,7,"[(0,0),(1,0),(1,1),(0,1)]",-1.0,"12,000",0:00:01.5',
  'solver instance seed fold energy probes time\nga U 7 rul -1 12000 1500ms',
])('the same run is read from %j', (text) => {
  expect(holdsRuns([{ text }])).toBe(true);
  expect(valueOf(read(text))).toMatchObject([
    {
      solver: 'ga',
      problem: { plan: 'A', lattice: 'square', sequence: 'HPPH' },
      run: { seed: 7, fold: '200', value: -1, probes: 12_000, cpuSeconds: 1.5, walkLength: null, restarts: null },
    },
  ]);
});

test('counts and times come back from the way that any of several countries writes them', () => {
  const efforts = fc.array(fc.tuple(fc.nat(1e10), fc.nat(1e7)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom('en', 'de', 'fr', 'de-CH'), fc.boolean(), efforts, (locale, useGrouping, some) => {
      const [whole, fixed] = [0, 2].map(
        (minimumFractionDigits) => new Intl.NumberFormat(locale, { useGrouping, minimumFractionDigits }),
      );
      const rows = some.map(([count, hundredths]) => `U;-1;${whole.format(count)};${fixed.format(hundredths / 100)}`);
      const runs = runsIn(['instance;energy;evals;time', ...rows].join('\n'));
      expect(runs.map(({ probes, cpuSeconds }) => [probes, cpuSeconds])).toEqual(
        some.map(([count, hundredths]) => [count, hundredths / 100]),
      );
    }),
  );
});

test('three digits after a mark are read as the other numbers show, and otherwise with a warning', () => {
  expect(runsIn('instance,energy,evals,time\nU,-1,250.000,1.234\nU,-1,7.000,0.500')).toMatchObject([
    { probes: 250, cpuSeconds: 1.234 },
    { probes: 7 },
  ]);
  expect(read('instance;energy;evals;time\nU;-1;250.000;1,234')).toMatchObject({
    value: [{ run: { probes: 250_000, cpuSeconds: 1.234 } }],
    warnings: [expect.stringContaining('decimal mark'), expect.stringContaining('decimal mark')],
  });
});

test('a false claim counts at its true energy, a crossing fold as infeasible, and a trace no further than the fold', () => {
  const text =
    'instance,fold,energy,evals,trace\nU,rrr,-1,9,1:0 5:-1\nHPPHH,ruld,-2,9,\nU,rlr,-1,9,\nU,,-1,9,"[(2, 0)]"\nU,,inf,9,';
  expect(read(text, { foldFormat: 'absolute' })).toMatchObject({
    value: [
      { run: { value: 0, improvements: [[1, 0]] } },
      { run: { value: 4, fold: '2000' } },
      { run: { value: 2, fold: null } },
      {
        run: {
          value: -1,
          fold: null,
          improvements: [
            [2, 0],
            [9, -1],
          ],
        },
      },
      { run: { value: 1, fold: null } },
    ],
    warnings: [
      expect.stringMatching(/^Line 2: The energy is given as -1, but the fold scores 0/),
      expect.stringMatching(/^Line 2: The trace goes beyond/),
      expect.stringMatching(/^Line 3 and 1 other: The fold crosses itself/),
    ],
  });
});

test('a seed too long for a number keeps its digits', () => {
  expect(runsIn('instance,energy,seed\nU,-1,18446744073709551615')[0].seed).toBe('18446744073709551615');
});

test.each([
  ['ga,V,-1,5,1,,', 'There is no instance "V"'],
  [',U,-1,5,1,,', 'names no solver'],
  ['ga,U,,5,1,,', 'neither an energy nor a fold'],
  ['ga,U,-0.5,5,1,,', 'is none that the HP model can have'],
  ['ga,U,1,5,1,,', 'is positive, while others are negative'],
  ['ga,U,-1,2.5,1,,', 'is not a whole number'],
  ['ga,U,-1,5,-1,,', 'is not a number of seconds'],
  ['ga,U,-1,5,3 days,,', 'is not a number of seconds'],
  ['ga,U,-1,5,1,-7,', 'cannot be reached'],
  ['ga,U,-1,5,1,,0 -1 -1', 'is not a list of evaluations and energies'],
])('the row %j is refused at its line, or skipped', (row, cause) => {
  const text = `solver,instance,energy,evals,time,target,trace\nga,U,-1,5,1,,\n${row}`;
  expect(read(text)).toMatchObject({ kind: 'error', line: 3, cause: expect.stringContaining(cause), readable: 1 });
  expect(valueOf(read(text, { skipFaulty: true }))).toHaveLength(1);
});

test('rows gather by solver and problem, and by target only where they give several', () => {
  const rows = ['a,U,-1', 'a,HPPH,', 'b,U,-1', 'b,U,0', 'a,HHHH,'].map((row) => `${row},-1`);
  const groups = groupRuns(valueOf(read(['solver,instance,target,energy', ...rows].join('\n'))));
  expect(groups.map(({ solver, instance, target, runs }) => [solver, instance, target, runs.length])).toEqual([
    ['a', 'U', -1, 2],
    ['b', 'U', -1, 1],
    ['b', 'U', 0, 1],
    ['a', null, null, 1],
  ]);
});

test('a table of folds, or of a paper’s best times, is not taken for runs', () => {
  expect(['name,sequence,fold,energy', 'instance,sequence,energy,time'].map((text) => holdsRuns([{ text }]))).toEqual([
    false,
    false,
  ]);
});

test('a row of totals is skipped with a warning, and a solver with such a name is not', () => {
  const text = 'solver,instance,energy,evals\nMax Min ants,U,-1,5\nmean,U,-1,5\nMean,,-0.5,5';
  expect(read(text)).toMatchObject({
    value: [{ solver: 'Max Min ants' }, { solver: 'mean' }],
    warnings: [expect.stringMatching(/^Line 4/)],
  });
});
