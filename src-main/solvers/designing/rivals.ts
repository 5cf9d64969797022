import { sitesOf, touchingPairs, type BeadPair } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';

/** A contact that only one of the two folds has. */
interface Difference {
  rival: number;
  other: number;
  isOwn: boolean;
}

const UNDECIDED = 2;

/**
 * The rivals known so far, while a sequence is decided bead by bead. For each it follows the greatest lead in contacts
 * that the fold could still have over it. A design must lead them all.
 */
export class Rivals {
  /** By bead: 0 for P, 1 for H, or undecided. */
  readonly letters: Uint8Array;
  readonly ownPairs: BeadPair[];
  /** How many rivals the fold can no longer lead. */
  unbeaten = 0;
  private readonly lattice: Lattice;
  private readonly leads: number[] = [];
  private readonly differences: Difference[][];

  constructor(lattice: Lattice, fold: string) {
    this.lattice = lattice;
    this.letters = new Uint8Array(fold.length + 1).fill(UNDECIDED);
    this.ownPairs = touchingPairs(lattice, sitesOf(lattice, fold));
    this.differences = Array.from(this.letters, () => []);
  }

  /** Once every bead is decided: by how much the fold leads the closest rival. */
  get leastLead(): number {
    return this.leads.reduce((least, lead) => Math.min(least, lead), Infinity);
  }

  add(fold: string): void {
    const { letters, ownPairs } = this;
    const pairs = touchingPairs(this.lattice, sitesOf(this.lattice, fold));
    const rival = this.leads.length;
    let lead = 0;
    for (const [mine, theirs, isOwn] of [
      [ownPairs, pairs, true],
      [pairs, ownPairs, false],
    ] as const) {
      const shared = new Set(theirs.map(String));
      for (const [a, b] of mine.filter((pair) => !shared.has(String(pair)))) {
        this.differences[a].push({ rival, other: b, isOwn });
        this.differences[b].push({ rival, other: a, isOwn });
        if (isOwn) lead += letters[a] !== 0 && letters[b] !== 0 ? 1 : 0;
        else lead -= letters[a] === 1 && letters[b] === 1 ? 1 : 0;
      }
    }
    this.leads.push(lead);
    if (lead <= 0) this.unbeaten++;
  }

  decide(bead: number, letter: number): void {
    this.letters[bead] = letter;
    this.changeLeads(bead, -1);
  }

  undecide(bead: number): void {
    this.changeLeads(bead, 1);
    this.letters[bead] = UNDECIDED;
  }

  /** A P loses the fold a contact that it might have had, and a second H gives the rival one. */
  private changeLeads(bead: number, change: number): void {
    const { letters, leads } = this;
    const isH = letters[bead] === 1;
    for (const { rival, other, isOwn } of this.differences[bead]) {
      if (isOwn ? isH || letters[other] === 0 : !isH || letters[other] !== 1) continue;
      if (Math.min(leads[rival], (leads[rival] += change)) === 0) this.unbeaten -= change;
    }
  }
}
