import { reversedSequence } from '#shared/hp/sequence.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { lastSolutionId, solutionsAfter, type SolutionFacts } from '../../store/gallery/catalogue-reading.ts';
import type { Store } from '../../store/store.ts';
import { contactMapHash, Groups } from './groups.ts';

const ROWS_PER_READ = 2000;
/** The first three give a solution's class at each level. `lattice`, `sequence` and `contacts` hold numbers for them. */
const COLUMNS = [
  'rotation',
  'mirror',
  'reversal',
  'lattice',
  'length',
  'weight',
  'energy',
  'bbSize',
  'sequence',
  'contacts',
] as const;
type Columns = Record<(typeof COLUMNS)[number], Int32Array>;

function columnsOfSize(size: number): Columns {
  return Object.fromEntries(COLUMNS.map((name) => [name, new Int32Array(size)])) as Columns;
}

/** The stored solutions, by id. A solution never changes and its id is never used again, so this only grows. */
export class SolutionTable {
  columns = columnsOfSize(1);
  readonly sequences = new Groups<string>();
  readonly contactMaps = new Groups<number>();
  #lastId = 0;

  /** Above every id. */
  get size(): number {
    return this.#lastId + 1;
  }

  catchUp(store: Store): void {
    const lastId = lastSolutionId(store);
    if (lastId >= this.columns.energy.length) {
      const grown = columnsOfSize(Math.ceil(lastId * 1.25) + 1);
      for (const name of COLUMNS) grown[name].set(this.columns[name]);
      this.columns = grown;
    }
    while (this.#lastId < lastId) for (const row of solutionsAfter(store, this.#lastId, ROWS_PER_READ)) this.#add(row);
  }

  #add([id, latticeName, sequence, weight, energy, bbSize, mirror, reversal, contactMap]: SolutionFacts): void {
    const { columns } = this;
    const lattice = LATTICE_NAMES.indexOf(latticeName);
    const hash = (backwards: boolean): number => contactMapHash(contactMap, lattice, sequence.length, backwards);
    columns.rotation[id] = id;
    columns.mirror[id] = mirror;
    columns.reversal[id] = reversal;
    columns.lattice[id] = lattice;
    columns.length[id] = sequence.length;
    columns.weight[id] = weight;
    columns.energy[id] = energy;
    columns.bbSize[id] = bbSize;
    columns.sequence[id] = this.sequences.numberOf(sequence, () => reversedSequence(sequence));
    columns.contacts[id] = this.contactMaps.numberOf(hash(false), () => hash(true));
    this.#lastId = id;
  }
}
