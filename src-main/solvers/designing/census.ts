// Every designing sequence of a length. Each fold claims the sequences that would give it each subset of its contacts.
// A sequence then inherits the claims on those with fewer H, and is designing if one fold alone has the best.
import type { CensusPart } from '#shared/analyses/census.ts';
import { foldOfDirections } from '#shared/lattice/fold.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold, mirroredFold } from '#shared/lattice/symmetry.ts';
import { Random } from '#shared/random.ts';
import { roughFoldCount } from '#shared/thermo/plan.ts';
import { firstTurns, type Turns } from '../exact/growth/first-turns.ts';
import { Grid } from '../search-parts/grid.ts';
import { Claims } from './claims.ts';

const FOLDS_BETWEEN_PAUSES = 2 ** 16;

/** Remembers the contact maps that two folds have already had, since a third would change nothing. It may forget. */
class SeenMaps {
  private readonly slots: Int32Array;
  private readonly mask: number;

  constructor(folds: number) {
    const size = 2 ** Math.min(24, Math.max(10, Math.ceil(Math.log2(folds / 8))));
    this.slots = new Int32Array(2 * size);
    this.mask = size - 1;
  }

  /** A map is known by three random words, of which one picks its slot: two in 10^19 would be taken for each other. */
  isSpent(first: number, second: number, third: number): boolean {
    const { slots } = this;
    const at = 2 * (first & this.mask);
    const isSame = slots[at] === second && (slots[at + 1] | 1) === (third | 1);
    if (isSame && slots[at + 1] & 1) return true;
    slots[at] = second;
    slots[at + 1] = isSame ? third | 1 : third & ~1;
    return false;
  }
}

/** `pause` is told roughly what share is done, and may interrupt. */
export function takeCensus(name: LatticeName, length: number, pause: (share: number) => void): CensusPart {
  const lattice = LATTICES[name];
  const { steps, mask, size } = new Grid(lattice, length);
  const expected = roughFoldCount(name, length);
  const claims = new Claims(length);
  const seen = new SeenMaps(expected);
  const random = new Random(1);
  const keys = Int32Array.from({ length: 3 * length * length }, () => random.next());
  /** By site: 1 more than its bead. */
  const occupant = new Uint8Array(size);
  /** Each contact as a sequence with those two beads H, a bit a bead. */
  const contacts = new Int32Array(steps.length * length);
  let folds = 0;

  /** `code` has the directions so far as its digits. */
  function grow(
    bead: number,
    site: number,
    turns: Turns,
    code: number,
    made: number,
    first: number,
    second: number,
    third: number,
  ): void {
    for (let direction = 0; direction < steps.length; direction++) {
      const other = occupant[(site + steps[direction]) & mask] - 1;
      if (other < 0 || other === bead - 1) continue;
      contacts[made++] = (1 << bead) | (1 << other);
      const at = 3 * (bead * length + other);
      first ^= keys[at];
      second ^= keys[at + 1];
      third ^= keys[at + 2];
    }
    if (bead === length - 1) {
      if (!seen.isSpent(first, second, third)) claims.add(code, contacts, made);
      if (++folds % FOLDS_BETWEEN_PAUSES === 0) pause(Math.min(0.99, folds / expected));
      return;
    }
    occupant[site] = bead + 1;
    const { directions, after } = turns;
    for (let option = 0; option < directions.length; option++) {
      const next = (site + steps[directions[option]]) & mask;
      if (!occupant[next])
        grow(bead + 1, next, after[option], code * steps.length + directions[option], made, first, second, third);
    }
    occupant[site] = 0;
  }

  function foldOf(code: number): string {
    const directions = Array.from(
      { length: length - 1 },
      (_, bond) => Math.floor(code / steps.length ** (length - 2 - bond)) % steps.length,
    );
    const fold = canonicalFold(lattice, foldOfDirections(lattice, directions));
    return [fold, mirroredFold(lattice, fold)].sort()[0];
  }

  // The words do not start at 0, which an empty slot would match.
  grow(0, 0, firstTurns(lattice), 0, 0, 1, 1, 2);
  const designed = [...claims.soleOwners(() => pause(0.99))].map(([code, designs]) => ({
    fold: foldOf(code),
    designs,
  }));
  return { folds: designed.sort((a, b) => b.designs.length - a.designs.length || (a.fold < b.fold ? -1 : 1)) };
}
