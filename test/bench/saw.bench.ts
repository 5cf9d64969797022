// Steps a second of `saw` against plain-saw.c on one thread, the memory of a very long walk, and replaying one.
import { REFERENCE_INSTANCES } from '#main/services/references.ts';
import { Replay } from '#main/services/walks/replay.ts';
import { saw } from '#main/solvers/saw/saw.ts';
import { UNMONITORED } from '#main/solvers/solver.ts';
import { stepsPerPage } from '#shared/api/walks.ts';
import { problemLength, type Problem } from '#shared/hp/problem.ts';
import { Random, seedOfRun } from '#shared/random.ts';
import { summarise } from '#shared/statistics/summary.ts';
import { cpuSeconds, nativeBaseline, printTable, reportGoal } from './harness.ts';

/** The baseline's own budget. */
const MAX_PROBES = 2 ** 24;
/** We make this many times the baseline's runs, so that the two are timed for about as long. */
const REPEATS = 3;

const planA = (id: string): Problem => {
  const { sequence } = REFERENCE_INSTANCES.find((reference) => reference.id === id)!;
  return { plan: 'A', lattice: 'square', sequence };
};
const planC = (length: number, weight: number): Problem => ({ plan: 'C', lattice: 'square', length, weight });

const CASES: [name: string, problem: Problem, target: number, runs: number][] = [
  ['A, S1-1', planA('S1-1'), -9, 200],
  ['A, S1-2', planA('S1-2'), -9, 300],
  ['A, S1-3', planA('S1-3'), -8, 30],
  ['A, S1-4', planA('S1-4'), -14, 2],
  ['A, S1-5', planA('S1-5'), -23, 1],
  ['C, weight 10', planC(20, 10), -10, 30],
  ['C, weight 10', planC(24, 10), -10, 30],
  ['C, weight 9', planC(25, 9), -10, 1],
  ['C, weight 16', planC(36, 16), -17, 1],
  ['C, weight 25', planC(48, 25), -26, 1],
];

function stepsPerSecond(problem: Problem, target: number, runs: number, maxProbes = MAX_PROBES) {
  const began = cpuSeconds();
  const search = saw(problem);
  let steps = 0;
  for (let run = 0; run < runs; run++)
    steps += search({ seed: seedOfRun(1, run), target, maxProbes }, UNMONITORED).walkLength;
  return { steps, rate: steps / (cpuSeconds() - began) };
}

const thousands = (count: number) => Math.round(count).toLocaleString('en');

function compareSpeed() {
  const plainSaw = nativeBaseline('plain-saw');
  const ratios: number[] = [];
  const rows = CASES.map(([name, problem, target, runs]) => {
    const given = problem.plan === 'A' ? [problem.sequence] : [problemLength(problem), problem.weight];
    const baseline = plainSaw(problem.plan, ...given, target, runs);
    const baselineRate = baseline.steps / baseline.cpuSeconds;
    const { rate } = stepsPerSecond(problem, target, runs * REPEATS);
    ratios.push(rate / baselineRate);
    return [
      name,
      problemLength(problem),
      target,
      thousands(baselineRate),
      thousands(rate),
      `${(rate / baselineRate).toFixed(1)}×`,
    ];
  });
  printTable(['Plan', 'Beads', 'Target', 'plain-saw.c, steps/s', 'saw, steps/s', 'Ratio'], rows);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  reportGoal(
    'steps a second over plain-saw.c, geometric mean',
    `${mean.toFixed(1)}×`,
    'at least 2×, aim 5×',
    mean >= 2,
  );
}

/** The whole process's peak, Node itself included. */
function measureMemory(what: string, problem: Problem, maxProbes: number, limit: number) {
  const { steps } = stepsPerSecond(problem, -Infinity, 1, maxProbes);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  reportGoal(
    `peak memory after ${thousands(steps)} steps, ${what}`,
    `${megabytes.toFixed(0)} MB`,
    `under ${limit} MB`,
    megabytes < limit,
  );
}

async function measureReplay() {
  const replay = new Replay({ problem: planA('S1-1'), seed: 1, target: -10, maxProbes: 23_000_000 });
  const milliseconds = async (work: () => Promise<unknown>) => {
    const began = cpuSeconds();
    await work();
    return 1000 * (cpuSeconds() - began);
  };
  const firstPage = await milliseconds(() => replay.page(0));
  const outline = await milliseconds(async () => {
    while (!(await replay.overview()).stop);
  });
  const { walkLength } = await replay.overview();
  const random = new Random(1);
  const jumps = [];
  while (jumps.length < 40)
    jumps.push(await milliseconds(() => replay.page(random.below(walkLength / stepsPerPage(20)))));
  const { median, max } = summarise(jumps)!;
  printTable(
    ['Replay of S1-1, steps', 'First page, ms', 'Whole outline, ms', 'Jump, median ms', 'Jump, max ms'],
    [[walkLength, firstPage, outline, median, max].map(thousands)],
  );
}

compareSpeed();
measureMemory('S1-5', planA('S1-5'), 2 ** 30, 150);
measureMemory('64 beads on the cubic lattice', { plan: 'C', lattice: 'cubic', length: 64, weight: 32 }, 2 ** 27, 150);
measureMemory('1,000 beads on fcc', { plan: 'C', lattice: 'fcc', length: 1000, weight: 500 }, 2 ** 29, 300);
console.log();
await measureReplay();
