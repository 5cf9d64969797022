// The host's side of the WebAssembly module in assembly/.
import * as code from '#wasm/auto';
import type { Grid } from '../search-parts/grid.ts';
import { KernelMemory } from '../search-parts/kernel-memory.ts';
import { loadModel, type Address, type ModelExports } from '../search-parts/kernel-module.ts';
import type { Candidate } from '../search-parts/candidate.ts';
import type { Ledger } from '../search-parts/ledger.ts';
import type { Start } from '../search-parts/start.ts';

interface Exports extends ModelExports, Record<'core' | 'givenCore', Address> {
  allocate(maxBeamWidth: number): void;
  allocateThreading(): number;
  allocateNegotiation(): void;
  allocateGrids(): void;
  forgetRun(): void;
  takeProbes(): number;
  scatterCore(): void;
  stirCore(attempts: number, chanceOfRise: number): void;
  coreMerit(): number;
  usablePairs(): number;
  shapeKey(): number;
  threadGivenCore(maxFailures: number): number;
  startNegotiation(withFold: boolean): number;
  setCosts(sharing: number, straying: number, tollRise: number, tollDecay: number): void;
  rewardPairs(reward: number, wanted: number): void;
  negotiate(sweeps: number, enoughPairs: number): number;
  startBeam(
    width: number,
    chanceInCore: number,
    blurs: number,
    deadEndDread: number,
    priceOfP: number,
    keptBeads: number,
  ): void;
  growBeam(): number;
  finishBeam(): number;
}

/** Six bytes each. */
const MAX_BEAM_NODES = 2 ** 22;
/** Keeps one bead's growth to a few milliseconds. */
const MAX_BEAM_CHILDREN = 2 ** 16;
/** With fewer H beads threading is quicker, and with more, beam search. */
const [LEAST_TO_NEGOTIATE, MOST_TO_NEGOTIATE] = [56, 160];

export class Kernel {
  readonly calls: Exports;
  readonly grid: Grid;
  readonly maxBeamWidth: number;
  readonly coloursAreFree: boolean;
  readonly canThread: boolean;
  readonly canNegotiate: boolean;
  /** Where the colours are given: the H–H bonds. A fold's energy is these less its core's adjacent pairs. */
  readonly bondsInCore: number;
  readonly colours: Uint8Array;
  readonly sites: Int32Array;
  /** The lattice gas's sites. */
  readonly core: Int32Array;
  /** What the next search works on. */
  readonly givenCore: Int32Array;

  constructor(start: Start, grid: Grid, memory = new KernelMemory()) {
    const calls = loadModel<Exports>(memory, code, start);
    const { length } = start.colours;
    this.calls = calls;
    this.grid = grid;
    this.maxBeamWidth = Math.floor(Math.min(MAX_BEAM_NODES / length, MAX_BEAM_CHILDREN / grid.steps.length));
    calls.allocate(this.maxBeamWidth);
    this.coloursAreFree = start.coloursAreFree;
    this.canThread = !start.coloursAreFree && calls.allocateThreading() === 1;
    this.canNegotiate =
      !start.coloursAreFree &&
      grid.lattice.name === 'fcc' &&
      start.weight >= LEAST_TO_NEGOTIATE &&
      start.weight <= MOST_TO_NEGOTIATE;
    if (this.canNegotiate) calls.allocateNegotiation();
    this.bondsInCore = start.colours.reduce((bonds, isH, bead, all) => bonds + (isH & all[bead + 1]), 0);
    calls.allocateGrids();
    // Views last only while the memory does not grow, so they come after all allocation.
    const { buffer } = calls.memory;
    this.colours = new Uint8Array(buffer, calls.colours.value, length);
    this.sites = new Int32Array(buffer, calls.sites.value, length);
    this.core = new Int32Array(buffer, calls.core.value, start.weight);
    this.givenCore = new Int32Array(buffer, calls.givenCore.value, start.weight);
  }

  beginRun({ random }: Ledger): void {
    this.calls.forgetRun();
    this.calls.seedRandom(random.next(), random.next());
    this.calls.scatterCore();
  }

  /** Gives the next search a fold, and its core. */
  give({ colours, sites }: Candidate): void {
    // The kernel expects even beads on even sites.
    const shift = this.grid.lattice.bipartite ? sites[0] & 1 : 0;
    for (let bead = 0, place = 0; bead < sites.length; bead++) {
      this.sites[bead] = (sites[bead] + shift) & this.grid.mask;
      if (colours[bead]) this.givenCore[place++] = this.sites[bead];
    }
    this.colours.set(colours);
  }

  /** What a search has just made, until the next one. */
  made(energy: number): Candidate {
    return { energy, colours: this.colours, sites: this.sites };
  }

  /** Pays for the work since the last payment. False means that the run is over, and the work is not to be used. */
  pay(ledger: Ledger): boolean {
    return ledger.spend(this.calls.takeProbes());
  }
}
