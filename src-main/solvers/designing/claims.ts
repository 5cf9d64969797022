/** A claim is a number of contacts, and below that the number of its fold, or `SHARED` if several folds have as many. */
const OWNER_BITS = 26;
const SHARED = 2 ** OWNER_BITS - 1;

function bitCount(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

const combined = (a: number, b: number): number =>
  (a ^ b) >>> OWNER_BITS !== 0 ? Math.max(a, b) : a === b ? a : a | SHARED;

/** For each sequence, a bit a bead with 1 for H: the most contacts that any fold gives it, and which fold that is. */
export class Claims {
  private readonly length: number;
  private readonly best: Int32Array;
  /** By number, the folds that have ever led for some sequence. */
  private readonly owners: number[] = [];
  /** The subsets of the fold in hand: their sequences, and their contacts. */
  private readonly sequences: Int32Array;
  private readonly values: Uint8Array;
  private readonly partners: Int32Array;

  constructor(length: number) {
    this.length = length;
    this.best = new Int32Array(2 ** length).fill(SHARED);
    this.sequences = new Int32Array(2 ** length);
    this.values = new Uint8Array(2 ** length);
    this.partners = new Int32Array(length);
  }

  /** Each contact is a sequence with two H. */
  add(fold: number, contacts: Int32Array, count: number): void {
    const { best, sequences, values, owners } = this;
    let beads = 0;
    for (let nth = 0; nth < count; nth++) beads |= contacts[nth];
    const subsets =
      bitCount(beads) < count ? this.listByBeads(beads, contacts, count) : this.listByContacts(contacts, count);
    const owner = owners.length;
    let leads = false;
    for (let subset = 1; subset < subsets; subset++) {
      const held = best[sequences[subset]];
      const claim = (values[subset] << OWNER_BITS) | owner;
      if (held >= (claim | SHARED)) continue;
      leads ||= held >> OWNER_BITS < values[subset];
      best[sequences[subset]] = combined(held, claim);
    }
    if (leads) owners.push(fold);
  }

  /** By fold, the sequences that have it as their only ground state. Nothing may be added afterwards. */
  soleOwners(pause: () => void): Map<number, number[]> {
    const { best, owners } = this;
    for (let bit = 1; bit < best.length; bit *= 2) {
      for (let sequence = bit; sequence < best.length; sequence = (sequence + 1) | bit)
        best[sequence] = combined(best[sequence], best[sequence ^ bit]);
      pause();
    }
    const designs = new Map<number, number[]>();
    best.forEach((claim, sequence) => {
      if ((claim & SHARED) === SHARED) return;
      const fold = owners[claim & SHARED];
      if (!designs.has(fold)) designs.set(fold, []);
      designs.get(fold)?.push(sequence);
    });
    return designs;
  }

  private listByContacts(contacts: Int32Array, count: number): number {
    const { sequences, values } = this;
    for (let nth = 0, size = 1; nth < count; nth++, size *= 2) {
      for (let subset = 0; subset < size; subset++) {
        sequences[size + subset] = sequences[subset] | contacts[nth];
        values[size + subset] = values[subset] + 1;
      }
    }
    return 1 << count;
  }

  /** Where a fold has more contacts than beads in them, its beads have the fewer subsets. */
  private listByBeads(beads: number, contacts: Int32Array, count: number): number {
    const { sequences, values, partners } = this;
    partners.fill(0);
    for (let nth = 0; nth < count; nth++) partners[31 - Math.clz32(contacts[nth])] |= contacts[nth];
    let size = 1;
    for (let bead = 0; bead < this.length; bead++) {
      if (!(beads & (1 << bead))) continue;
      for (let subset = 0; subset < size; subset++) {
        sequences[size + subset] = sequences[subset] | (1 << bead);
        values[size + subset] = values[subset] + bitCount(partners[bead] & sequences[subset]);
      }
      size *= 2;
    }
    return size;
  }
}
