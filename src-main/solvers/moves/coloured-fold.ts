import type { Problem } from '#shared/hp/problem.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { Random } from '#shared/random.ts';
import { contactGraph, type ContactGraph } from '../heuristic/contact-graph.ts';
import type { Candidate } from '../heuristic/ledger.ts';
import type { Landscape } from './landscape.ts';
import { LISTED_SWAPS_PER_BEAD, plainColours, randomColours, Swaps } from './swaps.ts';

/** Plan B: the fold stays, and a move exchanges an H with a P. */
export class ColouredFold implements Landscape {
  readonly shape: string;
  readonly graph: ContactGraph;
  readonly colours: Uint8Array;
  readonly sites = new Int32Array();
  readonly maxMoves: number;
  energy = 0;
  contactKey = 0;

  private readonly weight: number;
  private readonly keys: Float64Array | null;
  private readonly swaps: Swaps;
  private lastMove = 0;

  constructor({ lattice, fold, weight }: Problem & { plan: 'B' }, keys: Float64Array | null) {
    this.shape = fold;
    this.graph = contactGraph(LATTICES[lattice], fold);
    this.colours = new Uint8Array(this.graph.length);
    this.maxMoves = LISTED_SWAPS_PER_BEAD * this.graph.length;
    this.weight = weight;
    this.keys = keys;
    this.swaps = new Swaps(this.graph.length, weight);
  }

  reset(): void {
    this.load({ colours: plainColours(this.colours.length, this.weight) });
  }

  scramble(random: Random): void {
    this.load({ colours: randomColours(this.colours.length, this.weight, random) });
  }

  load({ colours }: Pick<Candidate, 'colours'>): void {
    for (let bead = 0; bead < colours.length; bead++) if (colours[bead] !== this.colours[bead]) this.flip(bead);
    this.swaps.follow(colours);
  }

  listMoves(moves: Int32Array, random: Random): number {
    return this.swaps.list(moves, 0, random);
  }

  randomMove(random: Random): number {
    return this.swaps.randomMove(random);
  }

  attempt(move: number): boolean {
    if (this.swaps.pairs === 0) return false;
    this.swaps.exchange((this.lastMove = move));
    this.flip(this.swaps.cleared);
    this.flip(this.swaps.filled);
    return true;
  }

  undo(): void {
    this.attempt(this.lastMove);
  }

  private flip(bead: number): void {
    const { colours, keys } = this;
    const sign = (colours[bead] ^= 1) ? 1 : -1;
    for (const other of this.graph[bead]) {
      this.energy -= sign * colours[other];
      if (keys) this.contactKey += sign * colours[other] * keys[bead] * keys[other];
    }
  }
}
