// Steps a second of `saw-2014` against `saw` on one thread, and its memory when it holds 2^22 marks.
import { TunedWalk } from '#main/solvers/saw/tuned-walk.ts';
import { problemLength, type Problem } from '#shared/hp/problem.ts';
import { WALK_RULES, WALK_SOLVERS } from '#shared/walk/rules.ts';
import { cpuSeconds, printTable, reportGoal } from './harness.ts';
import { CASES, geometricMean, planA, planC, stepsPerSecond, thousands } from './solvers/walk-cases.ts';

const LONG_WALK = 2 ** 22;
const ENDLESS = { seed: 1, target: -Infinity, maxProbes: Infinity };
const REPEATS = 3;
const HEADER = ['Plan', 'Beads', 'saw, steps/s', 'saw-2014, steps/s', 'Ratio'];

type Timing = [name: string, problem: Problem, rates: number[]];

function walkTo(walk: TunedWalk, step: number) {
  while (walk.walkLength < step) walk.advance(Math.min(walk.stepsPerSlice, step - walk.walkLength));
}

/** First, since it is the whole process's peak, Node itself included. */
function measureMemory(walk: TunedWalk) {
  walk.start(planC(25, 9), ENDLESS, WALK_RULES['saw-2014']);
  for (const steps of [LONG_WALK, WALK_RULES['saw-2014'].maxMarks - 1]) {
    walkTo(walk, steps);
    const megabytes = process.resourceUsage().maxRSS / 1024;
    const measured = `${megabytes.toFixed(0)} MB, ${walk.restarts} restarts`;
    const met = megabytes < 200 && walk.restarts === 0;
    reportGoal(`peak memory after ${thousands(steps)} steps`, measured, 'under 200 MB, with no restart', met);
  }
  console.log();
}

function report(what: string, timings: Timing[]) {
  const ratios = timings.map(([, , [stated, run]]) => run / stated);
  const rows = timings.map(([name, problem, rates], at) => [
    name,
    problemLength(problem),
    ...rates.map(thousands),
    `${ratios[at].toFixed(2)}×`,
  ]);
  printTable(HEADER, rows);
  const mean = geometricMean(ratios);
  reportGoal(`steps a second over saw, ${what}, geometric mean`, `${mean.toFixed(2)}×`, 'at least 0.8×', mean >= 0.8);
  console.log();
}

/** The two take turns, so that a drift in the machine's speed touches both. */
function timeLongWalk(walks: TunedWalk[], problem: Problem) {
  const seconds = [0, 0];
  walks.forEach((walk, at) => walk.start(problem, ENDLESS, WALK_RULES[WALK_SOLVERS[at]]));
  for (let part = 1; part <= 4; part++) {
    walks.forEach((walk, at) => {
      const began = cpuSeconds();
      walkTo(walk, (part * LONG_WALK) / 4);
      seconds[at] += cpuSeconds() - began;
    });
  }
  return seconds.map((spent) => LONG_WALK / spent);
}

const walks = [new TunedWalk(), new TunedWalk()];
measureMemory(walks[1]);

report(
  'to a target within the default budget',
  CASES.map(([name, problem, target, runs]) => [
    name,
    problem,
    WALK_SOLVERS.map((solver) => stepsPerSecond(solver, problem, target, runs * REPEATS).rate),
  ]),
);

const LONG_CASES: [string, Problem][] = [
  ['A, S1-3', planA('S1-3')],
  ['A, S1-5', planA('S1-5')],
  ['C, weight 9', planC(25, 9)],
  ['C, weight 25', planC(48, 25)],
];
report(
  'in one walk of 2^22 steps',
  LONG_CASES.map(([name, problem]) => [name, problem, timeLongWalk(walks, problem)]),
);
