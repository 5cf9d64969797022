import { problemLength, problemWeight, type Problem } from '#shared/hp/problem.ts';
import { bitsOf } from '#shared/hp/sequence.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { Random } from '#shared/random.ts';
import { Grid } from '../heuristic/grid.ts';
import type { Candidate } from '../heuristic/ledger.ts';
import { Chain } from './chain.ts';
import type { Landscape } from './landscape.ts';
import { LISTED_SWAPS_PER_BEAD, plainColours, randomColours, Swaps } from './swaps.ts';

const SCRAMBLING_PULLS_PER_BEAD = 20;
/** In Plan C, one random move in this many is a swap. */
const MOVES_PER_SWAP = 4;

/** `forwards` is 1 if the beads after this one follow it. Only an end bead that leads takes a second step. */
function pullMove(bead: number, forwards: number, direction: number, secondDirection: number): number {
  return (bead << 9) | (forwards << 8) | (direction << 4) | secondDirection;
}

/** Plans A and C: the pull moves of Lesh, Mitzenmacher and Whitesides, and for Plan C swaps of an H with a P. */
export class PulledChain extends Chain implements Landscape {
  readonly shape: Grid;
  readonly maxMoves: number;

  private readonly weight: number;
  private readonly firstColours: Uint8Array;
  /** Null if no colour may change. */
  private readonly swaps: Swaps | null;
  private readonly bipartite: boolean;
  private lastMove = 0;
  private energyBefore = 0;
  private keyBefore = 0;
  /** Where the beads of the last pull came from, the leading bead first. */
  private readonly vacated: Int32Array;
  private pulled = 0;

  constructor(problem: Problem & { plan: 'A' | 'C' }, keys: Float64Array | null) {
    const lattice = LATTICES[problem.lattice];
    const [length, weight] = [problemLength(problem), problemWeight(problem)];
    super(new Grid(lattice, length), length, keys);
    const directions = lattice.directions.length;
    this.shape = this.grid;
    this.maxMoves = 2 * directions * (length + directions) + LISTED_SWAPS_PER_BEAD * length;
    this.weight = weight;
    this.firstColours = problem.plan === 'A' ? bitsOf(problem.sequence) : plainColours(length, weight);
    this.swaps = problem.plan === 'C' && weight > 0 && weight < length ? new Swaps(length, weight) : null;
    this.bipartite = lattice.bipartite;
    this.vacated = new Int32Array(length);
  }

  reset(): void {
    this.load({ colours: this.firstColours, sites: this.serpentine() });
  }

  scramble(random: Random): void {
    const { length } = this.sites;
    const colours = this.swaps ? randomColours(length, this.weight, random) : this.firstColours;
    this.load({ colours, sites: this.serpentine() });
    for (let pull = 0; pull < SCRAMBLING_PULLS_PER_BEAD * length; pull++) this.attempt(this.randomMove(random));
  }

  override load(candidate: Pick<Candidate, 'colours' | 'sites'>): void {
    super.load(candidate);
    this.swaps?.follow(this.colours);
  }

  listMoves(moves: Int32Array, random: Random): number {
    const { length } = this.sites;
    const directions = this.grid.steps.length;
    let count = 0;
    for (let bead = 0; bead < length; bead++) {
      for (let forwards = 0; forwards < 2; forwards++) {
        const seconds = this.bipartite && bead === (forwards ? 0 : length - 1) ? directions : 1;
        for (let direction = 0; direction < directions; direction++) {
          for (let second = 0; second < seconds; second++) moves[count++] = pullMove(bead, forwards, direction, second);
        }
      }
    }
    return this.swaps ? this.swaps.list(moves, count, random) : count;
  }

  randomMove(random: Random): number {
    if (this.swaps && random.below(MOVES_PER_SWAP) === 0) return this.swaps.randomMove(random);
    const bits = random.next() | 0;
    const directions = this.grid.steps.length;
    const bead = ((bits >>> 16) * this.sites.length) >> 16;
    return pullMove(bead, bits & 1, (((bits >> 8) & 255) * directions) >> 8, (((bits >> 1) & 127) * directions) >> 7);
  }

  attempt(move: number): boolean {
    this.lastMove = move;
    if (move < 0) return this.swap(move);
    this.energyBefore = this.energy;
    this.keyBefore = this.contactKey;
    this.pulled = 0;
    const { steps } = this.grid;
    const way = ((move >> 7) & 2) - 1;
    const step = steps[(move >> 4) & 15];
    return this.bipartite
      ? this.pullByTwo(move >> 9, way, step, steps[move & 15])
      : this.pullByOne(move >> 9, way, step);
  }

  undo(): void {
    const { lastMove, cells, sites, vacated } = this;
    if (lastMove < 0) return void this.swap(lastMove);
    const way = ((lastMove >> 7) & 2) - 1;
    for (let nth = this.pulled - 1, bead = (lastMove >> 9) + nth * way; nth >= 0; nth--, bead -= way) {
      const site = sites[bead];
      cells[(sites[bead] = vacated[nth])] = cells[site];
      cells[site] = 0;
    }
    this.energy = this.energyBefore;
    this.contactKey = this.keyBefore;
  }

  private swap(move: number): boolean {
    if (!this.swaps) return false;
    this.swaps.exchange(move);
    this.flip(this.swaps.cleared);
    this.flip(this.swaps.filled);
    return true;
  }

  /** Without triangles, a bead crosses a square diagonally, and its follower takes the square's free corner. */
  private pullByTwo(bead: number, way: number, step: number, secondStep: number): boolean {
    const { cells, sites } = this;
    const { mask } = this.grid;
    const anchored = this.has(bead - way);
    const corner = (sites[bead] + step) & mask;
    const lead = (anchored ? sites[bead - way] + step : corner + secondStep) & mask;
    if (cells[lead] !== 0 || (anchored && corner === sites[bead - way])) return false;
    const follower = bead + way;
    const alone = anchored && (!this.has(follower) || sites[follower] === corner);
    if (!alone && cells[corner] !== 0) return false;
    this.drag(bead, lead);
    if (alone) return true;
    this.drag(follower, corner);
    this.closeUp(follower + way, way, 2);
    return true;
  }

  /** With triangles, a bead steps to a site beside its anchor, and its follower takes its place. */
  private pullByOne(bead: number, way: number, step: number): boolean {
    const { sites, grid } = this;
    const lead = (sites[this.has(bead - way) ? bead - way : bead] + step) & grid.mask;
    if (this.cells[lead] !== 0) return false;
    const follower = bead + way;
    if (this.has(follower) && !grid.touches(lead, sites[bead]) && !grid.touches(lead, sites[follower])) return false;
    this.drag(bead, lead);
    this.closeUp(follower, way, 1);
    return true;
  }

  /** Beads take the sites left by those `lag` ahead of them, until the chain is whole. */
  private closeUp(first: number, way: number, lag: number): void {
    const { sites, grid } = this;
    for (let bead = first; this.has(bead) && !grid.touches(sites[bead], sites[bead - way]); bead += way) {
      this.drag(bead, this.vacated[this.pulled - lag]);
    }
  }

  private drag(bead: number, to: number): void {
    this.vacated[this.pulled++] = this.sites[bead];
    this.shift(bead, to);
  }

  private has(bead: number): boolean {
    return bead >= 0 && bead < this.sites.length;
  }

  /** Rows that run to and fro. A long straight chain would wrap around the grid. */
  private serpentine(): Int32Array {
    const { steps, mask } = this.grid;
    const sites = new Int32Array(this.sites.length);
    const width = Math.ceil(Math.sqrt(sites.length));
    for (let bead = 1; bead < sites.length; bead++) {
      const along = Math.floor(bead / width) % 2 ? -steps[0] : steps[0];
      sites[bead] = (sites[bead - 1] + (bead % width ? along : steps[1])) & mask;
    }
    return sites;
  }
}
