// `sawfold fold` from a file to a saved table, against the exact search alone; then the window with a set of 10,000.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatNumber } from '#shared/text.ts';
import { SAWFOLD } from '#test/support/cli.ts';
import { randomSequence } from '#test/support/random-sequence.ts';
import { timeLargeSet } from './fold/window-timing.ts';
import { printTable, reportGoal } from './harness.ts';

const BEADS = 24;
const SIZES = [
  { count: 1000, rounds: 3 },
  { count: 10_000, rounds: 1 },
];
const folder = mkdtempSync(join(tmpdir(), 'sawfold-bench-'));
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(...args: string[]) {
  const began = performance.now();
  const stdout = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  return { seconds: (performance.now() - began) / 1000, stdout };
}

function measure({ count, rounds }) {
  const [file, out] = [join(folder, 'panel.csv'), join(folder, 'folds.csv')];
  const lines = Array.from({ length: count }, (_, at) => `seq${at + 1},${randomSequence(BEADS, at)}\n`);
  writeFileSync(file, `name,sequence\n${lines.join('')}`);
  const [alone, whole]: number[][] = [[], []];
  // In turn, so that a drift in the machine's speed falls on both.
  for (let round = 0; round < rounds; round++) {
    const baseline = timed(join(import.meta.dirname, 'fold/exact-alone.ts'), file);
    alone.push(baseline.seconds);
    whole.push(
      timed(SAWFOLD, 'fold', file, '--out', out, '--workspace', join(folder, `${count}-${round}.sawfold`)).seconds,
    );
    const proven = [...readFileSync(out, 'utf8').matchAll(/,Proven optimal,(-?\d+)$/gm)].map(([, energy]) =>
      Number(energy),
    );
    if (proven.length !== count || proven.reduce((sum, one) => sum + one) !== Number(baseline.stdout))
      throw new Error(`Of ${count} rows, ${proven.length} are proven, or their energies are not the baseline's.`);
  }
  return { count, alone: median(alone), whole: median(whole) };
}

try {
  const rows = SIZES.map(measure);
  printTable(
    ['Sequences', 'Exact search alone (s)', '`sawfold fold` (s)', 'Ratio'],
    rows.map(({ count, alone, whole }) => [
      formatNumber(count),
      alone.toFixed(1),
      whole.toFixed(1),
      (whole / alone).toFixed(2),
    ]),
  );
  for (const { count, alone, whole } of rows)
    reportGoal(
      `${formatNumber(count)} sequences against the search alone`,
      `${(whole / alone).toFixed(2)}×`,
      'at most 1.3×',
      whole <= 1.3 * alone,
    );

  const steps = await timeLargeSet(join(folder, '10000-0.sawfold'));
  printTable(
    ['With a set of 10,000', 'At rest (ms)', 'While it is folded (ms)'],
    steps.map(({ name, atRest, folding }) => [name, formatNumber(atRest), formatNumber(folding)]),
  );
  const slowest = Math.max(...steps.map(({ atRest }) => atRest));
  reportGoal('slowest step in the window, at rest', `${formatNumber(slowest)} ms`, 'at most 1,000 ms', slowest <= 1000);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
