// A search's place in its tree. Children are numbered in the order in which they are offered, so a path names a node
// on any machine, and a tree can be cut into pieces, left, and taken up again.
import { Effort } from '../search-parts/effort.ts';

/** Of the nodes at one depth, it lets through one in `modulus`, by a hash of their paths. */
export interface Sieve {
  depth: number;
  modulus: number;
  residue: number;
}

/** The nodes from `cursor` on that pass every sieve. */
export interface Piece {
  sieves: Sieve[];
  cursor: number[];
}

export const WHOLE_TREE: Piece = { sieves: [], cursor: [] };

/** A search calls `enter` for each child, and if it is let in, `leave` when it is done there. Solutions are leaves. */
export class Trail {
  work = 0;
  /** The first node that was not searched. Null unless the search was cut short. */
  stoppedAt: number[] | null = null;
  /** How many nodes were turned away at the horizon. */
  atHorizon = 0;
  private readonly piece: Piece;
  private readonly budget: number;
  private readonly mustStop: () => boolean;
  private readonly horizon: number;
  private readonly path: number[] = [-1];
  private depth = 0;
  private isSeeking = true;
  /** Below this depth, every node is let in. */
  private watchedTo = Infinity;
  private limit = Infinity;
  private checkAt = Infinity;

  /** Work on the way to the cursor is not taken from the budget, so every search gets somewhere. */
  constructor(piece = WHOLE_TREE, budget = Infinity, mustStop = (): boolean => false, horizon = Infinity) {
    this.piece = piece;
    this.budget = budget;
    this.mustStop = mustStop;
    this.horizon = horizon;
  }

  spend(units: number): void {
    this.work += units;
  }

  enter(): boolean {
    const { path, depth } = this;
    path[depth]++;
    if (depth <= this.watchedTo && !this.admits()) return false;
    if (this.work >= this.checkAt && !this.mayGoOn()) return false;
    path[++this.depth] = -1;
    this.work++;
    return true;
  }

  leave(): void {
    this.depth--;
  }

  /** A leaf above a sieve is met by all the pieces that the sieve makes, and belongs to the first. */
  ownsLeaf(): boolean {
    return this.piece.sieves.every(({ depth, residue }) => depth < this.depth || residue === 0);
  }

  /** Lets no further node in. */
  halt(): void {
    this.stoppedAt = this.path.slice(0, this.depth + 1);
    this.watchedTo = Infinity;
  }

  private admits(): boolean {
    const { path, depth } = this;
    const { cursor, sieves } = this.piece;
    if (this.stoppedAt) return false;
    if (this.isSeeking) {
      if (path[depth] < cursor[depth]) return false;
      if (path[depth] > cursor[depth] || depth >= cursor.length - 1) this.arrive();
    }
    for (let nth = 0; nth < sieves.length; nth++) {
      if (sieves[nth].depth === depth && this.hash(nth) % sieves[nth].modulus !== sieves[nth].residue) return false;
    }
    if (depth < this.horizon) return true;
    this.atHorizon++;
    if (this.work >= this.limit) this.halt();
    return false;
  }

  private arrive(): void {
    this.isSeeking = false;
    this.watchedTo = Math.max(
      this.horizon < Infinity ? this.horizon : -1,
      ...this.piece.sieves.map(({ depth }) => depth),
    );
    this.limit = this.work + this.budget;
    this.checkAt = Math.min(this.limit, this.work + Effort.SLICE);
  }

  private mayGoOn(): boolean {
    if (this.work >= this.limit || this.mustStop()) this.halt();
    this.checkAt = Math.min(this.limit, this.work + Effort.SLICE);
    return !this.stoppedAt;
  }

  private hash(salt: number): number {
    let hash = salt + 1;
    for (let depth = 0; depth <= this.depth; depth++) {
      hash = Math.imul(hash + this.path[depth], 0x2c1b3c6d);
      hash = Math.imul(hash ^ (hash >>> 15), 0x297a2d39) ^ depth;
    }
    return hash >>> 8;
  }
}
