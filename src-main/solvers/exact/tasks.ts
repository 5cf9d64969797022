// The work that an exact search hands out. Unless it is stopped, a task gives the same result on any thread.
import { energyBound } from '#shared/hp/bounds.ts';
import type { Coordinate } from '#shared/hp/energy.ts';
import { problemWeight } from '#shared/hp/problem.ts';
import { mostFccPairs } from '#shared/lattice/fcc-packing.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { mostAdjacentPairs } from '#shared/lattice/packing.ts';
import { auto } from '../auto/auto.ts';
import { runsToEnd } from '../search-parts/effort.ts';
import type { Search } from '../solver.ts';
import { METHODS, type MethodName } from './methods.ts';
import { coordinateOf, Tally, type Counts, type FoldingProblem, type TreeSearch, type Visit } from './tally.ts';
import { Trail, type Piece } from './trail.ts';

interface TreeTask {
  method: MethodName;
  /** The solutions sought are at or below it. */
  energy: number;
  piece: Piece;
  /** In units of work, which take about a tenth of a microsecond. */
  budget: number;
}

export type Task = { problem: FoldingProblem } & (
  | ({ kind: 'search'; goal: 'one' | 'count' | 'list' } & TreeTask)
  | ({ kind: 'deal'; modulus: number; residue: number } & TreeTask)
  | { kind: 'heuristic'; seed: number; energy: number; budget: number }
  | { kind: 'packing'; budget: number }
);

export interface TaskResult {
  work: number;
  /** What is left of the task's piece. Null if its method cannot do this energy. */
  rest?: Piece[] | null;
  found?: Coordinate;
  counts?: Counts;
  lowerBound?: number;
}

const PROBES_A_UNIT = 4;
/** An unfinished piece is cut into this many, once budgets are large enough for that to pay. */
const [FAN, LEAST_BUDGET_TO_CUT] = [8, 2 ** 18];
/** Every piece repeats the work above its sieves, which is kept to this share of a budget. */
const TOP_SHARE = 1 / 64;
const LEAST_NODES_TO_SIEVE = 8 * FAN;

/** A thread's last set-up of each kind, since its next task is likely to need the same. */
const prepared = new Map<string, { key: string; value: unknown }>();

function setUp<Value>(kind: string, input: unknown, make: () => Value): Value {
  const key = JSON.stringify(input);
  if (prepared.get(kind)?.key !== key) prepared.set(kind, { key, value: make() });
  return prepared.get(kind)?.value as Value;
}

/** The depth with the most nodes, among those that can be reached within the budget. */
function widestDepth(search: TreeSearch, piece: Piece, budget: number): { depth: number; nodes: number } {
  const widest = { depth: 0, nodes: 0 };
  for (let depth = 0, spent = 0; spent < 8 * budget; depth++) {
    const trail = new Trail(piece, budget, undefined, depth);
    search(trail, () => undefined);
    if (trail.stoppedAt) break;
    if (trail.atHorizon > widest.nodes) Object.assign(widest, { depth, nodes: trail.atHorizon });
    if (trail.atHorizon === 0 && depth >= piece.cursor.length) break;
    spent += trail.work;
  }
  return widest;
}

function sieved({ sieves, cursor }: Piece, depth: number, modulus: number, residue: number): Piece {
  return { sieves: [...sieves, { depth, modulus, residue }], cursor };
}

function searchPiece(task: Task & { kind: 'search' }, search: TreeSearch, mustStop: () => boolean): TaskResult {
  const { problem, goal, piece, budget } = task;
  const trail = new Trail(piece, budget, mustStop);
  const tally = new Tally(problem, goal === 'list');
  let found: Coordinate | undefined;
  const visit: Visit = (placement, achiral) => {
    if (!trail.ownsLeaf()) return;
    if (goal !== 'one') return tally.visit(placement, achiral);
    found = coordinateOf(LATTICES[problem.lattice], placement);
    trail.halt();
  };
  search(trail, visit);
  const result = { work: trail.work, found, counts: tally.counts };
  if (!trail.stoppedAt) return { ...result, rest: [] };
  const rest = { sieves: piece.sieves, cursor: trail.stoppedAt };
  if (found || budget < LEAST_BUDGET_TO_CUT || mustStop()) return { ...result, rest: [rest] };
  const { depth, nodes } = widestDepth(search, rest, budget * TOP_SHARE);
  if (nodes < LEAST_NODES_TO_SIEVE) return { ...result, rest: [rest] };
  return { ...result, rest: Array.from({ length: FAN }, (_, residue) => sieved(rest, depth, FAN, residue)) };
}

function runHeuristic(
  { problem, seed, energy, budget }: Task & { kind: 'heuristic' },
  mustStop: () => boolean,
): TaskResult {
  const search: Search = setUp('heuristic', problem, () => auto(problem));
  const request = { seed, target: energy, maxProbes: budget * PROBES_A_UNIT };
  const { sequence, fold, probes } = search(request, { improved: () => undefined, mustStop });
  return { work: probes / PROBES_A_UNIT, found: { sequence, fold } };
}

/** The bound from the exact packing of more fcc sites than `mostAdjacentPairs` has the time for. */
function findPacking({ problem, budget }: Task & { kind: 'packing' }, mustStop: () => boolean): TaskResult {
  let lowerBound: number | undefined;
  runsToEnd((stop) => {
    const pairs = mostFccPairs(problemWeight(problem), () => mustStop() && stop());
    lowerBound = energyBound(problem, (lattice, sites) => pairs[sites] ?? mostAdjacentPairs(lattice, sites)).energy;
  });
  return { work: budget, lowerBound };
}

/** `mustStop` is asked every few milliseconds. A task that it stops gives what it has. */
export function runTask(task: Task, mustStop: () => boolean): TaskResult {
  if (task.kind === 'heuristic') return runHeuristic(task, mustStop);
  if (task.kind === 'packing') return findPacking(task, mustStop);
  const { problem, method, energy, piece, budget } = task;
  const search = setUp(method, [problem, energy], () => METHODS[method](problem, 0 - energy));
  if (!search) return { work: 0, rest: null };
  if (task.kind === 'search') return searchPiece(task, search, mustStop);
  return { work: budget, rest: [sieved(piece, widestDepth(search, piece, budget).depth, task.modulus, task.residue)] };
}
