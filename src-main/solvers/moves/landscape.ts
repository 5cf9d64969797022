// The host's side of the WebAssembly module in assembly/.
import * as code from '#wasm/moves';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { Random } from '#shared/random.ts';
import { partnersIn } from '../search-parts/partners.ts';
import { exponential } from '../search-parts/exponential.ts';
import { KernelMemory } from '../search-parts/kernel-memory.ts';
import { loadModel, type Address, type ModelExports } from '../search-parts/kernel-module.ts';
import type { Candidate } from '../search-parts/candidate.ts';
import type { Ledger } from '../search-parts/ledger.ts';
import type { Start } from '../search-parts/start.ts';

type Globals = 'energy' | 'accepted' | 'partners' | 'neighbourMoves' | 'neighbourEnergies' | 'neighbourKeys';

interface Exports extends ModelExports, Record<Globals, Address> {
  allocate(foldIsGiven: boolean, keyed: boolean): void;
  liftChain(): void;
  takeUp(): void;
  attempt(move: number): number;
  metropolis(attempts: number, chanceOfRise: number, record: number): number;
  mostNeighbours(): number;
  survey(): number;
  shortKey(): number;
}

const PARTNERS_PER_BEAD = 12;
const SCRAMBLING_MOVES_PER_BEAD = 20;
const NO_RECORD = -(2 ** 30);
const MOST_ATTEMPTS_AT_ONCE = 1 << 14;

/** A feasible coordinate with the exact weight, which pull moves and H–P swaps change in place and keep so. */
export class Landscape implements Candidate {
  readonly colours: Uint8Array;
  readonly sites: Int32Array;
  /** What the last survey found. */
  readonly neighbours: { moves: Int32Array; energies: Int32Array; contactKeys: Float64Array };

  private readonly calls: Exports;
  private readonly start: Start;

  /** Contact keys mean something only if it is `keyed`. */
  constructor(start: Start, { keyed = false, memory = new KernelMemory() } = {}) {
    const { problem } = start;
    const calls = loadModel<Exports>(memory, code, start);
    calls.allocate(problem.plan === 'B', keyed);
    // Views last only while the memory does not grow, so they come after all allocation.
    const { buffer } = calls.memory;
    this.calls = calls;
    this.start = start;
    this.colours = new Uint8Array(buffer, calls.colours.value, start.colours.length);
    this.sites = new Int32Array(buffer, calls.sites.value, start.sites.length);
    this.neighbours = {
      moves: new Int32Array(buffer, calls.neighbourMoves.value, calls.mostNeighbours()),
      energies: new Int32Array(buffer, calls.neighbourEnergies.value, calls.mostNeighbours()),
      contactKeys: new Float64Array(buffer, calls.neighbourKeys.value, calls.mostNeighbours()),
    };
    if (problem.plan !== 'B') return;
    const partners = new Uint16Array(buffer, calls.partners.value);
    partnersIn(LATTICES[problem.lattice], problem.fold).forEach((others, bead) => {
      others.forEach((other, nth) => (partners[bead * PARTNERS_PER_BEAD + nth] = other + 1));
    });
  }

  get energy(): number {
    return this.calls.energy.value;
  }

  /** A hash of the H–H contact map. */
  get contactKey(): number {
    return this.calls.shortKey();
  }

  /** Goes to a coordinate. What follows depends on it and on the generator alone. */
  load({ colours, sites }: Candidate, random: Random): void {
    this.calls.liftChain();
    this.colours.set(colours);
    this.sites.set(sites);
    this.calls.takeUp();
    this.calls.seedRandom(random.next(), random.next());
  }

  /** Goes to a random coordinate. */
  scramble(random: Random): void {
    this.load(this.start, random);
    this.calls.metropolis(SCRAMBLING_MOVES_PER_BEAD * this.colours.length, 1, NO_RECORD);
  }

  /** Scores every neighbour, and says how many there are. */
  survey(): number {
    return this.calls.survey();
  }

  /** Makes a move that the last survey found. */
  move(move: number): void {
    this.calls.attempt(move);
  }

  /** Metropolis's walk at one temperature, in units of a contact. An attempted move is a probe. */
  metropolis(ledger: Ledger, temperature: number, attempts: number): void {
    const chanceOfRise = exponential(-1 / temperature);
    for (let left = attempts; left > 0;) {
      const allowed = Math.min(left, MOST_ATTEMPTS_AT_ONCE, Math.max(1, ledger.probesLeft));
      const made = this.calls.metropolis(allowed, chanceOfRise, ledger.best.energy);
      if (!ledger.spend(made)) return;
      ledger.steps += this.calls.accepted.value;
      ledger.offer(this);
      left -= made;
    }
  }
}
