import type { Random } from '#shared/random.ts';

/** Beyond this many swaps a bead, a neighbourhood lists a random sample, or a step would take quadratic time. */
export const LISTED_SWAPS_PER_BEAD = 8;
const SLOT_BITS = 12;

/** Which beads are H, for moves that exchange an H with a P. Such a move is a negative number, and its own undoing. */
export class Swaps {
  readonly pairs: number;
  /** The bead that the last swap made P, and the one that it made H. */
  cleared = 0;
  filled = 0;
  /** The H beads, then the P beads. */
  private readonly beads: Int32Array;
  private readonly weight: number;

  constructor(length: number, weight: number) {
    this.beads = new Int32Array(length);
    this.weight = weight;
    this.pairs = weight * (length - weight);
  }

  follow(colours: Uint8Array): void {
    for (let bead = 0, nextH = 0, nextP = this.weight; bead < colours.length; bead++) {
      this.beads[colours[bead] ? nextH++ : nextP++] = bead;
    }
  }

  randomMove(random: Random): number {
    return this.moveOf(random.below(this.weight), random.below(this.beads.length - this.weight));
  }

  /** Appends to `moves` from `count` on, and returns the new count. */
  list(moves: Int32Array, count: number, random: Random): number {
    const listed = Math.min(this.pairs, LISTED_SWAPS_PER_BEAD * this.beads.length);
    for (let pair = 0; pair < listed; pair++) {
      moves[count + pair] =
        listed < this.pairs ? this.randomMove(random) : this.moveOf(pair % this.weight, Math.floor(pair / this.weight));
    }
    return count + listed;
  }

  exchange(move: number): void {
    const slotOfH = ~move >> SLOT_BITS;
    const slotOfP = this.weight + (~move & ((1 << SLOT_BITS) - 1));
    this.cleared = this.beads[slotOfH];
    this.filled = this.beads[slotOfH] = this.beads[slotOfP];
    this.beads[slotOfP] = this.cleared;
  }

  private moveOf(nthH: number, nthP: number): number {
    return ~((nthH << SLOT_BITS) | nthP);
  }
}

export function plainColours(length: number, weight: number): Uint8Array {
  return new Uint8Array(length).fill(1, 0, weight);
}

export function randomColours(length: number, weight: number, random: Random): Uint8Array {
  const colours = new Uint8Array(length);
  for (let bead = 0, left = weight; left > 0; bead++) left -= colours[bead] = +(random.below(length - bead) < left);
  return colours;
}
