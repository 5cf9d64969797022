// Densities of states on one thread: exact ones against a native count, and estimates against exact values.
//   thermo [exact | estimates | coverage]
import { analysisBatch } from '#main/pool/analysis-batch.ts';
import { referenceNamed } from '#main/services/references.ts';
import { countFolds } from '#main/solvers/thermo/counting/count-folds.ts';
import { sampleFolds } from '#main/solvers/thermo/sampling/sample-folds.ts';
import { seedOfRun } from '#shared/random.ts';
import {
  countedDensity,
  estimatedDensity,
  logCountError,
  type Chain,
  type SampledPart,
} from '#shared/thermo/density.ts';
import { densityPlan } from '#shared/thermo/plan.ts';
import { cpuSeconds, nativeBaseline, reportGoal } from './harness.ts';
import { figure, seeded, startTable } from './solvers/trials.ts';

const chainOf = (id: string): Chain => ({ lattice: 'square', sequence: referenceNamed(id)!.sequence });
const countOf = (chain: Chain) => countedDensity([countFolds(chain, 0, 1, () => undefined)]);

function exact() {
  const native = nativeBaseline('density', String);
  const chains: Chain[] = [
    { lattice: 'square', sequence: `${chainOf('S1-1').sequence}H` },
    { lattice: 'triangular', sequence: 'HPPHHPHPHHPHPHH' },
    { lattice: 'cubic', sequence: 'HPHPHHPHPHHPPH' },
    { lattice: 'fcc', sequence: 'HPHHPPHHHP' },
  ];
  const printRow = startTable('Lattice', 'Beads', 'density.c, s', 'Ours, s', 'Ratio');
  const gains = chains.map((chain) => {
    const started = performance.now();
    const expected = native(chain.lattice, chain.sequence).trim();
    const between = performance.now();
    const { counts } = countOf(chain);
    const [theirs, ours] = [(between - started) / 1000, (performance.now() - between) / 1000];
    if (counts.flatMap((count, level) => (count ? `${0 - level}:${count}` : [])).join(' ') !== expected)
      throw new Error(`The counts differ on ${chain.lattice}.`);
    printRow(chain.lattice, chain.sequence.length, figure(theirs), figure(ours), figure(theirs / ours));
    return theirs / ours;
  });
  console.log();
  reportGoal(
    'equal counts, faster than density.c, at worst',
    `${figure(Math.min(...gains))}×`,
    '2×, aim 10×',
    Math.min(...gains) >= 2,
  );
}

/** As `sawfold thermo --estimate` makes it. */
function estimate(chain: Chain, maxSeconds: number, seed: number) {
  const started = cpuSeconds();
  const plan = densityPlan(chain, true, maxSeconds);
  const link = { cancelled: () => false, report: () => undefined };
  const runs = seeded(
    plan.runs,
    (run) =>
      analysisBatch({ settings: { kind: 'thermo', ...chain, seed, plan }, indices: [run - 1] }, link).runs[0].result,
  );
  return { ...estimatedDensity(runs as SampledPart[]), seconds: cpuSeconds() - started };
}

function estimates() {
  const truth = countOf(chainOf('S1-1')).logCounts;
  const tries = seeded(3, (seed) => {
    const { density, seconds } = estimate(chainOf('S1-1'), 10, seed);
    const off = truth.flatMap((one, level) =>
      one > -Infinity ? Math.abs(Math.expm1(density.logCounts[level] - one)) : [],
    );
    return { worst: Math.max(...off), seconds };
  });
  const measured = tries.map(({ worst, seconds }) => `${figure(100 * worst)}% in ${figure(seconds)} s`).join(', ');
  reportGoal(
    'the worst level of S1-1, for three seeds',
    measured,
    '5% in 10 CPU s',
    tries.every(({ worst, seconds }) => worst <= 0.05 && seconds <= 10),
  );

  // Four times its 984 ground states at the rotation level, which the exact search counts.
  const [GROUND_STATES, LEVEL] = [3936, 23];
  const hard = estimate(chainOf('S1-5'), 120, 1);
  const count = Math.exp(hard.density.logCounts[LEVEL]);
  const text = `${count.toFixed(0)} ± ${figure(100 * logCountError(hard, LEVEL))}% in ${figure(hard.seconds)} s`;
  reportGoal(
    `the ${GROUND_STATES} ground states of S1-5`,
    text,
    '20% in 120 CPU s',
    Math.abs(count / GROUND_STATES - 1) <= 0.2 && hard.seconds <= 120,
  );
}

function coverage() {
  const [SEEDS, SECONDS] = [100, 0.25];
  const chains: Chain[] = [
    { lattice: 'square', sequence: 'HPHPPHHPHPPHPHHP' },
    { lattice: 'triangular', sequence: 'HPPHHPHPHHPH' },
    { lattice: 'cubic', sequence: 'HPHPHHPHPHHP' },
    { lattice: 'fcc', sequence: 'HPHHPPHHH' },
  ];
  const printRow = startTable('Lattice', 'Beads', 'Levels within two errors', 'The lowest level alone');
  const percent = (hits: boolean[]) => (100 * hits.filter(Boolean).length) / hits.length;
  const all = chains.flatMap((chain) => {
    const truth = countOf(chain).logCounts;
    const { runs, movesARun } = densityPlan(chain, true, SECONDS);
    const hits = seeded(SEEDS, (seed) => {
      const result = estimatedDensity(
        seeded(runs, (run) => sampleFolds(chain, seedOfRun(seed, run), movesARun, () => 0)),
      );
      return truth.flatMap((one, level) =>
        one > -Infinity ? Math.abs(result.density.logCounts[level] - one) <= 2 * logCountError(result, level) : [],
      );
    });
    printRow(
      chain.lattice,
      chain.sequence.length,
      `${figure(percent(hits.flat()))}%`,
      `${figure(percent(hits.map((one) => one.at(-1)!)))}%`,
    );
    return hits.flat();
  });
  console.log();
  reportGoal(
    `levels within two standard errors, over ${SEEDS} seeds`,
    `${figure(percent(all))}%`,
    '92% to 98%',
    Math.abs(percent(all) - 95) <= 3,
  );
}

for (const [name, part] of Object.entries({ exact, estimates, coverage }))
  if ((process.argv[2] ?? name) === name) part();
