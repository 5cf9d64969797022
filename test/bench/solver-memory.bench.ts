// Peak resident memory of each heuristic solver at 1,000 beads in space. Each has a process to itself, Node included.
//   solver-memory [--seconds 3]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Problem } from '#shared/hp/problem.ts';
import { SOLVER_NAMES, type SolverName } from '#shared/hp/solver-catalogue.ts';
import { isWalk } from '#shared/walk/rules.ts';
import { randomSequence } from '#test/support/random-sequence.ts';
import { reportGoal } from './harness.ts';
import { secondsPerRun, startTable, trialsOf, UNREACHABLE } from './solvers/trials.ts';

const LENGTH = 1000;

/** One problem after another, as a worker meets them in a study. */
function solveAllPlans(solver: SolverName) {
  for (const lattice of ['cubic', 'fcc'] as const) {
    const solve = (problem: Problem) => trialsOf(solver, problem)(1, UNREACHABLE, secondsPerRun(3));
    const { fold } = solve({ plan: 'A', lattice, sequence: randomSequence(LENGTH, 1) });
    solve({ plan: 'B', lattice, fold, weight: LENGTH / 2 });
    solve({ plan: 'C', lattice, length: LENGTH, weight: LENGTH / 2 });
  }
  return process.resourceUsage().maxRSS / 1024;
}

if (process.send) {
  const [solver] = await once(process, 'message');
  process.send(solveAllPlans(solver), () => process.disconnect());
} else {
  const printRow = startTable('Solver', 'Peak memory, MB');
  let peak = 0;
  for (const solver of SOLVER_NAMES.filter((name) => !isWalk(name))) {
    const child = fork(import.meta.filename, process.argv.slice(2));
    child.send(solver);
    const [megabytes] = await once(child, 'message');
    printRow(solver, Math.round(megabytes));
    peak = Math.max(peak, megabytes);
  }
  console.log();
  reportGoal(
    'peak memory over Plans A, B and C on cubic and fcc',
    `${Math.round(peak)} MB`,
    'under 300 MB',
    peak < 300,
  );
}
