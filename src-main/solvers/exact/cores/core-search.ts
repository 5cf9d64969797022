// A solution with many contacts has most of its H beads in one compact, connected core. There are far fewer such
// cores than folds, so this lists the cores and threads the chain onto each.
import { energyBound } from '#shared/hp/bounds.ts';
import { problemLength, problemWeight } from '#shared/hp/problem.ts';
import { bitsOf } from '#shared/hp/sequence.ts';
import type { Lattice, LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { mostAdjacentPairs } from '#shared/lattice/packing.ts';
import type { Effort } from '../../search-parts/effort.ts';
import type { FoldingProblem, Visit } from '../tally.ts';
import { CoreGrid, MAX_THREADED_LENGTH } from './core-grid.ts';
import { CoreShapes, MAX_CORE_SIZE, type Core } from './core-shapes.ts';
import { AnyThreader } from './thread-any.ts';
import { SequenceThreader } from './thread-sequence.ts';
import { threadingPlan, type Roles, type ThreadingPlan } from './threading-plan.ts';

/** The cores of one size that could reach the target, and what to do with each. */
interface CoreClass {
  minPairs: number;
  thread(core: Core): void;
}

interface Context {
  lattice: Lattice;
  target: number;
  grid: CoreGrid;
  effort: Effort;
  visit: Visit;
  decline: () => never;
}

const MAX_PLANS = 1000;
const LEAST_CORE_SHARE = 1 / 4;

const hBondsOf = (roles: Roles): number => roles.match(/H(?=H)/g)?.length ?? 0;

/** The most adjacent pairs among so many sites if no connected part is larger than `largest`. */
function mostPairsInParts(lattice: LatticeName, total: number, largest: number): number {
  const most = [0];
  for (let sites = 1; sites <= total; sites++) {
    most.push(0);
    for (let part = 1; part <= Math.min(sites, largest); part++) {
      most[sites] = Math.max(most[sites], mostAdjacentPairs(lattice, part) + most[sites - part]);
    }
  }
  return most[total];
}

/** Every way to mark `loose` H beads as lying outside the core. Bonded beads stay together. */
function* looseChoices(roles: Roles, loose: number, from = 0): Generator<Roles> {
  if (loose === 0) return yield roles;
  for (const { 0: run, index } of roles.matchAll(/H+/g)) {
    if (index < from || run.length > loose) continue;
    const marked = roles.slice(0, index) + 'L'.repeat(run.length) + roles.slice(index + run.length);
    yield* looseChoices(marked, loose - run.length, index);
  }
}

function sequenceClasses(sequence: string, context: Context): (loose: number) => CoreClass {
  const { lattice, target, grid, effort, visit } = context;
  const threader = new SequenceThreader(lattice, bitsOf(sequence), grid, effort, visit);
  const mostContacts = (roles: Roles, role: string): number => {
    const only = Array.from(roles, (one) => (one === role ? 'H' : 'P')).join('');
    return -energyBound({ plan: 'A', lattice: lattice.name, sequence: only }).energy;
  };
  return (loose) => {
    const choices: { roles: Roles; bonds: number; minPairs: number; plan?: ThreadingPlan }[] = [];
    for (const roles of looseChoices(sequence, loose)) {
      effort.spend(10 * roles.length);
      const wanted = target - mostContacts(roles, 'L');
      if (mostContacts(roles, 'H') < wanted) continue;
      if (choices.push({ roles, bonds: hBondsOf(roles), minPairs: wanted + hBondsOf(roles) }) > MAX_PLANS)
        context.decline();
    }
    return {
      minPairs: Math.min(...choices.map(({ minPairs }) => minPairs)),
      thread(core) {
        for (const choice of choices) {
          if (core.pairs < choice.minPairs) continue;
          choice.plan ??= threadingPlan(lattice, choice.roles);
          threader.thread(core, choice.plan, target - (core.pairs - choice.bonds));
        }
      },
    };
  };
}

function anyClasses(length: number, weight: number, context: Context): (loose: number) => CoreClass {
  const { lattice, target, grid, effort, visit } = context;
  const threader = new AnyThreader(lattice, length, grid, effort, visit);
  return (loose) => {
    const loosePairs = mostPairsInParts(lattice.name, loose, weight - loose);
    return {
      minPairs: target + Math.max(0, 2 * weight - length - 1) - loosePairs,
      thread: (core) => threader.thread(core, target, loose, loosePairs),
    };
  };
}

/** The sizes, largest first, that the core of a solution with `target` contacts can have. */
function coreSizes(problem: FoldingProblem, target: number): number[] {
  const { lattice } = problem;
  const [length, weight] = [problemLength(problem), problemWeight(problem)];
  const bonds = problem.plan === 'A' ? hBondsOf(problem.sequence) : Math.max(0, 2 * weight - length - 1);
  return Array.from({ length: weight }, (_, loose) => weight - loose).filter(
    (size) => mostAdjacentPairs(lattice, size) + mostPairsInParts(lattice, weight - size, size) >= target + bonds,
  );
}

/** Whether the problem fits the tables, and the target is high enough for a core to fix a good part of a solution. */
export function coresApply(problem: FoldingProblem, target: number): boolean {
  const weight = problemWeight(problem);
  if (problemLength(problem) > MAX_THREADED_LENGTH || weight > MAX_CORE_SIZE || weight === 0) return false;
  return coreSizes(problem, target).every((size) => size >= weight * LEAST_CORE_SHARE);
}

/** Visits every solution with `target` contacts or more, given `coresApply`. Calls `decline` if memory would not do. */
export function searchCores(
  problem: FoldingProblem,
  target: number,
  { effort, visit, decline }: Pick<Context, 'effort' | 'visit' | 'decline'>,
): void {
  const lattice = LATTICES[problem.lattice];
  const [length, weight] = [problemLength(problem), problemWeight(problem)];
  const context = { lattice, target, effort, visit, decline, grid: new CoreGrid(lattice, length) };
  const classWith =
    problem.plan === 'A' ? sequenceClasses(problem.sequence, context) : anyClasses(length, weight, context);
  const shapes = new CoreShapes(lattice, effort, decline);
  for (const size of coreSizes(problem, target)) {
    const { minPairs, thread } = classWith(weight - size);
    shapes.forEach(size, minPairs, (core) => {
      effort.spend(core.sites.length);
      context.grid.load(core);
      thread(core);
    });
  }
}
