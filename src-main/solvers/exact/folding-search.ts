// Plans A and C: rules out one energy after another, from the bound upwards, until a solution is found. It only plans
// tasks and takes in their results, always in the order planned, so no number of threads changes its course.
import { problemLength, problemWeight } from '#shared/hp/problem.ts';
import { Effort } from '../search-parts/effort.ts';
import { offer } from './incumbent.ts';
import { methodsFor, simplest, type MethodName } from './methods.ts';
import { firstState, isSettled, type Lane, type Level, type SearchState } from './search-state.ts';
import { addCounts, censusOf, noCounts, type FoldingProblem } from './tally.ts';
import type { Task, TaskResult } from './tasks.ts';
import { WHOLE_TREE } from './trail.ts';

export interface ExactOptions {
  /** Once the optimum is proven, count the optimal solutions. */
  count?: boolean;
  /** Count the solutions at or below this energy instead. */
  countAt?: number | null;
}

/** A task may take this share of all the work before it, up to about a second. */
const [BUDGET_SHARE, MAX_BUDGET] = [1 / 16, 2 ** 23];
const MAX_PLANNED = 1024;
/** Methods share an energy evenly for this much work. After that, those that do not lead get so small a share. */
const [EVEN_WORK, TRAILING_SHARE] = [2 ** 21, 1 / 16];
/** Each run of the heuristic is twice as long as the last, up to about ten seconds. */
const [FIRST_RUN, LONGEST_RUN] = [2 ** 14, 2 ** 26];
/** Exhaustive search hardly ever finishes beyond this length, so there the heuristic gets nearly all the time. */
const HOPELESS_LENGTH = 190;
const PILOT_WORK = 2 ** 24;
const DEALING_BUDGET = 2 ** 21;
/** The numbers of H on fcc whose exact packing takes from a tenth of a second to several. */
const [LEAST_TO_PACK, MOST_TO_PACK] = [101, 150];

export class FoldingSearch {
  readonly state: SearchState;
  /** Any of these may be run at any time. It is empty once the search is over. */
  planned: Task[] = [];
  private readonly problem: FoldingProblem;
  private readonly options: ExactOptions;

  constructor(problem: FoldingProblem, options: ExactOptions = {}, state = firstState(problem)) {
    this.problem = simplest(problem);
    this.options = options;
    this.state = state;
    Object.assign(state.known, { countedAt: null, solutionsAtLeast: 0 });
    this.plan();
  }

  /** Takes in the result of the first planned task. Others may drop out of the plan. */
  commit(result: TaskResult): void {
    const { state } = this;
    const { known, heuristic } = state;
    const task = this.planned.shift() as Task;
    const energyBefore = known.energy;
    state.tasks++;
    state.work += result.work;
    if (result.found) offer(this.problem, known, result.found);
    if (known.energy < energyBefore) heuristic.workAtLastGain = state.work;
    if (task.kind === 'heuristic') {
      heuristic.runs++;
      heuristic.work += result.work;
    } else if (task.kind === 'packing') {
      state.hasPacking = result.lowerBound !== undefined;
      if ((result.lowerBound ?? -Infinity) > known.lowerBound)
        Object.assign(known, { lowerBound: result.lowerBound, boundName: 'surface' });
      state.ruledOutBelow = Math.max(state.ruledOutBelow, known.lowerBound);
    } else this.advanceLane(task, result);
    if (known.energy < known.lowerBound)
      throw new Error(`The exact search misjudged its bound of ${known.lowerBound}.`);
    this.plan();
  }

  private advanceLane(task: Task & { kind: 'search' | 'deal' }, { work, rest, found, counts }: TaskResult): void {
    const { state } = this;
    const { known } = state;
    const level = state.level as Level;
    const lane = level.lanes.find(({ method }) => method === task.method) as Lane;
    if (found && known.energy > level.energy)
      throw new Error(`The exact search misjudged a fold's energy as ${level.energy}.`);
    if (!rest) {
      // Only cores decline, and every shard then turns to the same other method.
      const others = level.lanes.filter((one) => one !== lane);
      level.lanes = others.length > 0 ? others : this.lanesOf(this.methodsAt(level.energy).slice(1, 2));
      return;
    }
    lane.work += work;
    lane.pieces.splice(lane.pieces.indexOf(task.piece), 1, ...rest);
    if (counts) lane.counts = addCounts(lane.counts, counts);
    if (lane.pieces.length > 0) return;
    state.level = null;
    if (level.isCount) return void Object.assign(known, censusOf(this.problem, lane.counts));
    state.ruledOutBelow = level.energy + 1;
    if (state.hasParted) return;
    state.leader = lane.method;
    Object.assign(known, { lowerBound: state.ruledOutBelow, boundName: null });
  }

  /** The leader comes first. */
  private methodsAt(energy: number): MethodName[] {
    const leads = (method: MethodName): number => (method === this.state.leader ? 1 : 0);
    return methodsFor(this.problem, 0 - energy).sort((a, b) => leads(b) - leads(a));
  }

  private lanesOf(methods: readonly MethodName[]): Lane[] {
    // Short chains are done before the cores' tables could be set up, so cores start a slice behind.
    const workOf = (method: MethodName): number => (method === 'cores' ? Effort.SLICE : 0);
    return methods.map((method) => ({ method, pieces: [WHOLE_TREE], work: workOf(method), counts: noCounts() }));
  }

  /** Turns to the energy that is now in question. False if there is none. */
  private findLevel(): boolean {
    const { state, options } = this;
    const { known } = state;
    if (state.shard && !state.hasParted && state.work >= PILOT_WORK)
      Object.assign(state, { hasParted: true, level: null });
    const isCount = isSettled(state);
    if (isCount) known.countedAt = options.countAt ?? (options.count ? known.energy : null);
    const energy = isCount ? known.countedAt : state.ruledOutBelow;
    if (energy === null || known.solutions) {
      known.solutionsAtLeast = 0;
      return false;
    }
    if (state.level?.energy !== energy || state.level.isCount !== isCount) {
      state.level = {
        energy,
        isCount,
        lanes: this.lanesOf(this.methodsAt(energy).slice(0, state.hasParted ? 1 : undefined)),
      };
    }
    if (isCount) known.solutionsAtLeast = Math.max(...state.level.lanes.map(({ counts }) => counts.mirror));
    return true;
  }

  private plan(): void {
    if (!this.findLevel()) return void (this.planned = []);
    const { level, tasks } = this.state;
    const { energy, isCount, lanes } = level as Level;
    this.planned = this.planned.filter((task) =>
      'piece' in task
        ? task.energy === energy &&
          this.suitsLevel(task) &&
          lanes.some(({ method, pieces }) => method === task.method && pieces.includes(task.piece))
        : !isCount,
    );
    while (this.planned.length < Math.min(MAX_PLANNED, 1 + tasks / 3)) {
      const task = (isCount ? null : (this.packingTask() ?? this.heuristicTask())) ?? this.treeTask();
      if (!task) return;
      this.planned.push(task);
    }
  }

  private suitsLevel(task: Task & { kind: 'search' | 'deal' }): boolean {
    const { level, hasParted } = this.state;
    return (
      task.kind === 'deal' || ((task.goal !== 'one') === level?.isCount && (!hasParted || task.piece.sieves.length > 0))
    );
  }

  private plannedWork(which: (task: Task) => boolean): number {
    return this.planned.reduce((sum, task) => sum + (which(task) ? task.budget : 0), 0);
  }

  private packingTask(): Task | null {
    const { problem, state } = this;
    const weight = problemWeight(problem);
    const budget = 2 ** Math.ceil(20 + (weight - LEAST_TO_PACK) / 10);
    const isWanted =
      problem.lattice === 'fcc' && weight >= LEAST_TO_PACK && weight <= MOST_TO_PACK && !state.hasPacking;
    const isDue = state.work >= budget && !this.planned.some(({ kind }) => kind === 'packing');
    return isWanted && isDue ? { kind: 'packing', problem, budget } : null;
  }

  /** Null unless the heuristic has earned its next run. It earns less once it has long found nothing better. */
  private heuristicTask(): Task | null {
    const { problem } = this;
    const { heuristic, work, shard, hasParted, ruledOutBelow } = this.state;
    const isRun = ({ kind }: Task): boolean => kind === 'heuristic';
    const runs = heuristic.runs + this.planned.filter(isRun).length;
    const budget = Math.min(LONGEST_RUN, FIRST_RUN * 2 ** runs);
    const isStale = work > MAX_BUDGET && work > 8 * heuristic.workAtLastGain;
    const share = problemLength(problem) > HOPELESS_LENGTH ? 8 : isStale ? 1 / 16 : 1 / 2;
    const exhaustiveWork = work - heuristic.work + this.plannedWork((task) => !isRun(task));
    if (heuristic.work + this.plannedWork(isRun) + budget > share * exhaustiveWork) return null;
    const seed = 1 + runs + (shard && hasParted ? shard.index * 2 ** 32 : 0);
    return { kind: 'heuristic', problem, seed, energy: ruledOutBelow, budget };
  }

  /** From the lane that is furthest behind its share. Null if all its pieces are planned. */
  private treeTask(): Task | null {
    const { problem, state } = this;
    const { energy, isCount, lanes } = state.level as Level;
    const isEven = lanes.every(({ work }) => work < EVEN_WORK);
    const offers = lanes.map((lane, place) => {
      const share = place === 0 || isEven ? 1 : TRAILING_SHARE;
      const budget = Math.ceil(Math.max(Effort.SLICE, share * Math.min(MAX_BUDGET, state.work * BUDGET_SHARE)));
      const pending = this.plannedWork((task) => 'method' in task && task.method === lane.method);
      return { lane, budget, debt: (lane.work + pending + budget) / share };
    });
    const { lane, budget } = offers.reduce((least, next) => (next.debt < least.debt ? next : least));
    const { method } = lane;
    const taken = new Set(this.planned.map((task) => 'piece' in task && task.method === method && task.piece));
    const piece = lane.pieces.find((one) => !taken.has(one));
    if (!piece) return null;
    if (state.shard && state.hasParted && piece.sieves.length === 0) {
      const { index, count } = state.shard;
      return {
        kind: 'deal',
        problem,
        method,
        energy,
        piece,
        budget: DEALING_BUDGET,
        modulus: count,
        residue: index - 1,
      };
    }
    const goal = !isCount ? 'one' : lane.counts.listed ? 'list' : 'count';
    return { kind: 'search', problem, method, energy, piece, budget, goal };
  }
}
