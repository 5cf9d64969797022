// Steps a second of `saw` against plain-saw.c on one thread, the memory of a very long walk, and replaying one.
import { Replay } from '#main/services/walks/replay.ts';
import { stepsPerPage } from '#shared/api/walks.ts';
import { problemLength, type Problem } from '#shared/hp/problem.ts';
import { Random } from '#shared/random.ts';
import { summarise } from '#shared/statistics/summary.ts';
import { cpuSeconds, nativeBaseline, printTable, reportGoal } from './harness.ts';
import { CASES, geometricMean, planA, stepsPerSecond, thousands } from './solvers/walk-cases.ts';

/** We make this many times the baseline's runs, so that the two are timed for about as long. */
const REPEATS = 3;

function compareSpeed() {
  const plainSaw = nativeBaseline('plain-saw');
  const ratios: number[] = [];
  const rows = CASES.map(([name, problem, target, runs]) => {
    const given = problem.plan === 'A' ? [problem.sequence] : [problemLength(problem), problem.weight];
    const baseline = plainSaw(problem.plan, ...given, target, runs);
    const baselineRate = baseline.steps / baseline.cpuSeconds;
    const { rate } = stepsPerSecond('saw', problem, target, runs * REPEATS);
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
  const mean = geometricMean(ratios);
  reportGoal(
    'steps a second over plain-saw.c, geometric mean',
    `${mean.toFixed(1)}×`,
    'at least 2×, aim 5×',
    mean >= 2,
  );
}

/** The whole process's peak, Node itself included. */
function measureMemory(what: string, problem: Problem, maxProbes: number, limit: number) {
  const { steps } = stepsPerSecond('saw', problem, -Infinity, 1, maxProbes);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  reportGoal(
    `peak memory after ${thousands(steps)} steps, ${what}`,
    `${megabytes.toFixed(0)} MB`,
    `under ${limit} MB`,
    megabytes < limit,
  );
}

async function measureReplay() {
  const replay = new Replay({ problem: planA('S1-1'), solver: 'saw', seed: 1, target: -10, maxProbes: 23_000_000 });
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
