import type { Coordinate } from '#shared/hp/energy.ts';
import { problemLength, problemWeight, type Problem } from '#shared/hp/problem.ts';
import { bitsOf, sequenceOfBits } from '#shared/hp/sequence.ts';
import { FORWARD, TURN_DIGITS } from '#shared/lattice/fold.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { Random } from '#shared/random.ts';
import { MOVE_KINDS, type Move } from '#shared/walk/hp-space.ts';
import { WALK_RULES, type WalkRules } from '#shared/walk/rules.ts';
import type { WalkOptions } from '#shared/walk/walk.ts';
import { KernelMemory } from '../search-parts/kernel-memory.ts';
import { BEST_VALUE, MAX_PROBES, loadKernel, PROBES, RESTARTS, TALLY_SIZE } from './kernel.ts';
import { TARGET, VALUE, WALK_LENGTH, type Kernel } from './kernel.ts';
import { latticeTables } from './lattice-tables.ts';

/** All that a walk is just after a start or a restart, when its only mark is its pivot. */
export interface Checkpoint {
  walkLength: number;
  pivot: Coordinate;
  best: Coordinate;
  tally: Float64Array;
  randomState: Int32Array;
}

/** The reference walk over an HP space, step for step, in WebAssembly. Its memory is fixed, and serves many runs. */
export class TunedWalk {
  readonly #kernel: Kernel;
  readonly #bytes: Uint8Array;
  readonly #tally: Float64Array;
  readonly #randomState: Int32Array;
  readonly #pivotAt: number[];
  readonly #bestAt: number[];
  #problem: Problem | null = null;
  #lattice: LatticeName | null = null;
  #rules = WALK_RULES.saw;
  #length = 0;

  constructor(memory = new KernelMemory()) {
    this.#kernel = loadKernel(memory);
    this.#bytes = new Uint8Array(this.#kernel.memory.buffer);
    this.#tally = new Float64Array(this.#bytes.buffer, this.#kernel.TALLY.value, TALLY_SIZE);
    this.#randomState = new Int32Array(this.#bytes.buffer, this.#kernel.RANDOM_STATE.value, 4);
    this.#pivotAt = [this.#kernel.BEADS.value, this.#kernel.TURNS.value];
    this.#bestAt = [this.#kernel.BEST_BEADS.value, this.#kernel.BEST_TURNS.value];
  }

  start(problem: Problem, options: Omit<WalkOptions<Coordinate>, 'maxMarks'>, rules = WALK_RULES.saw): void {
    const { seed, target, maxProbes, start } = options;
    if (problem !== this.#problem || rules !== this.#rules) this.#load(problem, rules);
    this.#randomState.set(new Random(seed).state);
    this.#tally.fill(0);
    this.#tally[PROBES] = 1;
    this.#tally[BEST_VALUE] = Infinity;
    this.#tally[TARGET] = target;
    this.#tally[MAX_PROBES] = maxProbes;
    if (start) this.#write(this.#pivotAt, start);
    else this.#kernel.drawPivot();
    this.#kernel.setOut();
  }

  /** Takes so many steps, or fewer if the run ends or finds a new best. */
  advance(steps: number): void {
    this.#kernel.advance(steps);
  }

  /** About as many steps as take a few milliseconds. */
  get stepsPerSlice(): number {
    return Math.ceil(2 ** 21 / this.#length ** 2);
  }

  get walkLength(): number {
    return this.#tally[WALK_LENGTH];
  }

  get probes(): number {
    return this.#tally[PROBES];
  }

  get restarts(): number {
    return this.#tally[RESTARTS];
  }

  get value(): number {
    return this.#tally[VALUE];
  }

  get bestValue(): number {
    return this.#tally[BEST_VALUE];
  }

  /** Why the run has ended, or null if it has not. */
  get stop(): 'target' | 'probes' | null {
    if (this.bestValue <= this.#tally[TARGET]) return 'target';
    return this.probes >= this.#tally[MAX_PROBES] ? 'probes' : null;
  }

  get marksAreFull(): boolean {
    return this.#kernel.marksAreFull() !== 0;
  }

  pivot(): Coordinate {
    return this.#read(this.#pivotAt);
  }

  best(): Coordinate {
    return this.#read(this.#bestAt);
  }

  /** The pivot's neighbours in the reference's order. A marked one has no value. */
  neighbours(): (Move & { value: number | null })[] {
    const { NEIGHBOUR_VALUES, MAX_LENGTH, MARKED, ABSENT } = this.#kernel;
    const [marked, absent] = [MARKED.value, ABSENT.value];
    this.#kernel.survey();
    return MOVE_KINDS.flatMap((kind, row) => {
      const values = new Int16Array(
        this.#bytes.buffer,
        NEIGHBOUR_VALUES.value + 2 * row * MAX_LENGTH.value,
        this.#length,
      );
      return [...values].flatMap((value, at) =>
        value === absent ? [] : { kind, at, value: value === marked ? null : value },
      );
    });
  }

  /** Valid only just after a start or a restart. */
  checkpoint(): Checkpoint {
    const [tally, randomState] = [this.#tally.slice(), this.#randomState.slice()];
    return { walkLength: this.walkLength, pivot: this.pivot(), best: this.best(), tally, randomState };
  }

  /** Returns to a checkpoint of the same problem. */
  restore({ pivot, best, tally, randomState }: Checkpoint): void {
    this.#write(this.#pivotAt, pivot);
    this.#write(this.#bestAt, best);
    this.#tally.set(tally);
    this.#randomState.set(randomState);
    this.#kernel.setOut();
  }

  #load(problem: Problem, rules: WalkRules): void {
    const { ties, start, maxMarks, digitOrder } = rules;
    const lattice = LATTICES[problem.lattice];
    const length = problemLength(problem);
    if (length > this.#kernel.MAX_LENGTH.value) throw new RangeError(`The walk has no room for ${length} beads.`);
    if (maxMarks > this.#kernel.MARK_ROOM.value) throw new RangeError(`The walk has no room for ${maxMarks} marks.`);
    // The last chain can be lifted only with the tables that laid it.
    this.#kernel.clearBoard();
    if (problem.lattice !== this.#lattice || digitOrder !== this.#rules.digitOrder) {
      const { tables, boardBytes } = latticeTables(lattice, digitOrder);
      for (const name of Object.keys(tables) as (keyof typeof tables)[]) {
        this.#bytes.set(new Uint8Array(tables[name].buffer), this.#kernel[name].value);
      }
      this.#kernel.setLattice(lattice.directions.length, boardBytes);
    }
    this.#kernel.setRules(ties === 'last', start === 'rounded', maxMarks, digitOrder.indexOf(TURN_DIGITS[FORWARD]));
    this.#rules = rules;
    const { plan } = problem;
    this.#kernel.setProblem(length, problemWeight(problem), lattice.turnNames.length, plan !== 'A', plan !== 'B');
    this.#write(this.#pivotAt, {
      sequence: plan === 'A' ? problem.sequence : '',
      fold: plan === 'B' ? problem.fold : '',
    });
    this.#problem = problem;
    this.#lattice = problem.lattice;
    this.#length = length;
  }

  #write([beads, turns]: number[], { sequence, fold }: Coordinate): void {
    this.#bytes.set(bitsOf(sequence), beads);
    for (let bond = 0; bond < fold.length; bond++)
      this.#bytes[turns + bond] = this.#rules.digitOrder.indexOf(fold[bond]);
  }

  #read([beads, turns]: number[]): Coordinate {
    let fold = '';
    for (let bond = 0; bond < this.#length - 1; bond++) fold += this.#rules.digitOrder[this.#bytes[turns + bond]];
    return { sequence: sequenceOfBits(this.#bytes.subarray(beads, beads + this.#length)), fold };
  }
}
