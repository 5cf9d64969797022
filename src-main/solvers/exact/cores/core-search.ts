// A solution with many contacts has most of its H beads in one compact, connected core. There are far fewer such
// cores than folds, so this lists the cores and threads the chain onto each.
import { energyBound } from '#shared/hp/bounds.ts';
import { problemLength, problemWeight } from '#shared/hp/problem.ts';
import { bitsOf, weightOf } from '#shared/hp/sequence.ts';
import type { Lattice, LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { mostAdjacentPairs } from '#shared/lattice/packing.ts';
import type { FoldingProblem, TreeSearch, Visit } from '../tally.ts';
import type { Trail } from '../trail.ts';
import { CoreGrid, MAX_THREADED_LENGTH } from './core-grid.ts';
import { CoreShapes, MAX_CORE_SIZE, type Core, type WantedCores } from './core-shapes.ts';
import { AnyThreader } from './thread-any.ts';
import { SequenceThreader } from './thread-sequence.ts';
import { threadingPlan, type Roles, type ThreadingPlan } from './threading-plan.ts';

interface Threading {
  grid: CoreGrid;
  trail: Trail;
  visit: Visit;
}

/** The cores of one size that could reach the target, and what threads the chain onto one that is on the grid. */
interface CoreClass extends Omit<WantedCores, 'visit'> {
  threader(threading: Threading): (core: Core) => void;
}

/** Of the ways to choose loose H beads: how many are weighed, and how many kept. */
const [MAX_CHOICES, MAX_PLANS] = [4000, 1000];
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

/** Null if there are too many ways to choose the loose beads. */
function sequenceClass(lattice: Lattice, sequence: string, target: number, size: number): CoreClass | null {
  const mostContacts = (roles: Roles, role: string): number => {
    const only = Array.from(roles, (one) => (one === role ? 'H' : 'P')).join('');
    return -energyBound({ plan: 'A', lattice: lattice.name, sequence: only }).energy;
  };
  const choices: { roles: Roles; bonds: number; minPairs: number; plan?: ThreadingPlan }[] = [];
  let weighed = 0;
  for (const roles of looseChoices(sequence, weightOf(sequence) - size)) {
    if (++weighed > MAX_CHOICES || choices.length > MAX_PLANS) return null;
    const wanted = target - mostContacts(roles, 'L');
    if (mostContacts(roles, 'H') >= wanted)
      choices.push({ roles, bonds: hBondsOf(roles), minPairs: wanted + hBondsOf(roles) });
  }
  const oddBeads = new Set(
    choices.map(({ roles }) => [...roles].filter((role, bead) => role === 'H' && bead % 2).length),
  );
  return {
    size,
    minPairs: Math.min(...choices.map(({ minPairs }) => minPairs)),
    allowsSplit: (sites) => !lattice.bipartite || oddBeads.has(sites) || oddBeads.has(size - sites),
    threader({ grid, trail, visit }) {
      const threader = new SequenceThreader(lattice, bitsOf(sequence), grid, trail, visit);
      return (core) => {
        for (const choice of choices) {
          if (core.pairs < choice.minPairs) continue;
          choice.plan ??= threadingPlan(lattice, choice.roles);
          threader.thread(core, choice.plan, target - (core.pairs - choice.bonds));
        }
      };
    },
  };
}

function anyClass(lattice: Lattice, length: number, weight: number, target: number, size: number): CoreClass {
  const loosePairs = mostPairsInParts(lattice.name, weight - size, size);
  return {
    size,
    minPairs: target + Math.max(0, 2 * weight - length - 1) - loosePairs,
    threader({ grid, trail, visit }) {
      const threader = new AnyThreader(lattice, length, grid, trail, visit);
      return (core) => threader.thread(core, target, weight - size, loosePairs);
    },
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

let lastGrid: { lattice: Lattice; length: number; grid: CoreGrid } | undefined;

/** Making one takes longer than ruling out most energies. A search leaves no bead on it. */
function gridFor(lattice: Lattice, length: number): CoreGrid {
  if (lastGrid?.lattice !== lattice || lastGrid.length !== length)
    lastGrid = { lattice, length, grid: new CoreGrid(lattice, length) };
  return lastGrid.grid;
}

/** Given `coresApply`. Null if the memory would not do. */
export function coreSearch(problem: FoldingProblem, target: number): TreeSearch | null {
  const lattice = LATTICES[problem.lattice];
  const classes: CoreClass[] = [];
  for (const size of coreSizes(problem, target)) {
    const one =
      problem.plan === 'A'
        ? sequenceClass(lattice, problem.sequence, target, size)
        : anyClass(lattice, problem.length, problem.weight, target, size);
    if (!one) return null;
    classes.push(one);
  }
  const grid = gridFor(lattice, problemLength(problem));
  const shapes = new CoreShapes(lattice);
  return (trail, visit) => {
    for (const one of classes) {
      if (!trail.enter()) continue;
      const thread = one.threader({ grid, trail, visit });
      const threadCore = (core: Core): void => {
        trail.spend(core.sites.length);
        grid.load(core);
        thread(core);
      };
      shapes.forEach({ ...one, visit: threadCore }, trail);
      trail.leave();
    }
  };
}
