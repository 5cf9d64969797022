// What the solvers' benchmarks share: their arguments, and timed runs that are rescored before they count.
import { parseArgs } from 'node:util';
import { REFERENCE_INSTANCES, referenceNamed, type ReferenceInstance } from '#main/services/references.ts';
import { SOLVERS } from '#main/solvers/registry.ts';
import type { Search } from '#main/solvers/solver.ts';
import { score } from '#shared/hp/energy.ts';
import { answersProblem, type Problem } from '#shared/hp/problem.ts';
import type { SolverName } from '#shared/hp/solver-catalogue.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { cpuSeconds } from '../harness.ts';

const { values } = parseArgs({
  allowPositionals: true,
  options: {
    instances: { type: 'string' },
    seeds: { type: 'string', default: '20' },
    seconds: { type: 'string' },
    write: { type: 'boolean', default: false },
  },
});

export const SEEDS = Number(values.seeds);
export const WRITE = values.write;
export const UNREACHABLE = -100_000;

export function secondsPerRun(usually: number) {
  return values.seconds === undefined ? usually : Number(values.seconds);
}

/** Those of `--instances A,B`, or else those whose names match. */
export function chosenInstances(usually: RegExp) {
  const named = values.instances?.split(',').map((id) => {
    const instance = referenceNamed(id);
    if (!instance) throw new Error(`There is no instance "${id}".`);
    return instance;
  });
  return named ?? REFERENCE_INSTANCES.filter(({ id }) => usually.test(id));
}

export function folding({ lattice, sequence }: Pick<ReferenceInstance, 'lattice' | 'sequence'>): Problem {
  return { plan: 'A', lattice, sequence };
}

/** Seeded runs of one solver on one problem. The first run's time includes the set-up. */
export function trialsOf(solver: SolverName, problem: Problem) {
  let search: Search | undefined;
  return (seed: number, target: number, maxSeconds: number, maxProbes = Infinity) => {
    const started = cpuSeconds();
    let probesToBest = 0;
    search ??= SOLVERS[solver](problem);
    const outcome = search(
      { seed, target, maxProbes },
      { improved: (probe) => (probesToBest = probe), mustStop: () => cpuSeconds() - started >= maxSeconds },
    );
    const seconds = cpuSeconds() - started;
    if (score(LATTICES[problem.lattice], outcome).energy !== outcome.value || !answersProblem(problem, outcome)) {
      throw new Error(`${solver} gave a wrong solution for seed ${seed}.`);
    }
    return { ...outcome, seed, seconds, probesToBest, hit: outcome.stop === 'target' };
  };
}

export type Trial = ReturnType<ReturnType<typeof trialsOf>>;

export function seeded<T>(count: number, run: (seed: number) => T) {
  return Array.from({ length: count }, (_, index) => run(index + 1));
}

export const hitsOf = (trials: Trial[]) => trials.filter(({ hit }) => hit).length;

/** All the time spent, by the hits. */
export const expectedSeconds = (trials: Trial[]) =>
  trials.reduce((sum, { seconds }) => sum + seconds, 0) / hitsOf(trials);

export const geometricMean = (numbers: number[]) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/** To three significant digits. */
export const figure = (number: number) => (Number.isFinite(number) ? String(Number(number.toPrecision(3))) : '–');

/** These benchmarks are slow, so each row is printed as it comes. */
export function startTable(...header: string[]) {
  const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);
  printRow(...header);
  printRow(...header.map(() => '---'));
  return printRow;
}
