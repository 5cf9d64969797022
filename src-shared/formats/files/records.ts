// Puts together records that are spread over several lines or keys, in whatever order those come.
import { LATTICE_NAMES } from '../../lattice/lattice.ts';
import { caught, Misread } from '../reading.ts';
import { leftOutRemark } from './asides.ts';
import { addDraft, type Draft, type Field, type Remark } from './draft.ts';
import { setProperty, type Property } from './properties.ts';

const hasChain = ({ sequence, fold }: Draft): boolean => Boolean(sequence ?? fold);

/** Tools write "CUB", "3D-cubic" or "2D square". */
function latticeIn({ text, offset }: Field): Field | undefined {
  const plain = text
    .toLowerCase()
    .replace(/face.cent.*/, 'fcc')
    .replace('sqr', 'square');
  const name = LATTICE_NAMES.findLast((lattice) => plain.includes(lattice.slice(0, 3)));
  return name && { text: name, offset };
}

export class Records {
  /** The lattice and the fold format of the records to come. */
  readonly common: Draft = { offset: 0 };
  /** The last sequence that stood alone, as it was before its first fold. Folds below it are its folds. */
  heading?: Draft;
  readonly #drafts: Draft[];
  readonly #remarks: Remark[];
  #open: Draft = { offset: 0 };
  /** The keys that the open record was given, as they are written. */
  readonly #given = new Map<Property, Field>();
  #isListItem = false;

  constructor(drafts: Draft[], remarks: Remark[]) {
    this.#drafts = drafts;
    this.#remarks = remarks;
  }

  /** What follows belongs to another record. */
  close(isListItem = false): void {
    if (!hasChain(this.#open)) {
      for (const [property, written] of this.#given) {
        if (property !== 'lattice' && property !== 'foldFormat') this.#remarks.push(leftOutRemark(written));
      }
    }
    this.#open = { offset: 0 };
    this.#given.clear();
    this.#isListItem = isListItem;
  }

  /** After a gap, a name or a lattice starts the next record, while an energy still belongs to the last. */
  set(property: Property, value: Field, written: Field, isAfterGap = false): void {
    const part: Draft = { offset: 0 };
    const field = property === 'lattice' ? latticeIn(value) : value;
    if (!field || caught(() => setProperty(part, property, field)) instanceof Misread) {
      return void this.#remarks.push(leftOutRemark(written));
    }
    const earlier = this.#given.get(property);
    const isSetting = property === 'lattice' || property === 'foldFormat';
    const isEnergy = property === 'energy' || property === 'contacts';
    // A log gives better and better energies, and then the fold.
    if (earlier && isEnergy && !this.#open.fold) this.#remarks.push(leftOutRemark(earlier));
    else if (earlier || (isAfterGap && hasChain(this.#open) && (isSetting || property === 'name'))) this.close();
    else if (isEnergy && this.#open.claimedEnergy !== undefined && this.#open.claimedEnergy !== part.claimedEnergy) {
      return void this.#remarks.push(leftOutRemark(written));
    }
    if (isSetting && !hasChain(this.#open) && !this.#isListItem) Object.assign(this.common, part);
    Object.assign(this.#open, { ...part, offset: this.#open.offset });
    this.#given.set(property, written);
  }

  /** Takes a sequence, a fold or both, with what stood on their line. */
  add(draft: Draft, isKeyed = false): void {
    const isLoneFold = !draft.sequence && !draft.isCoordinate;
    const completes = isLoneFold ? !this.#open.fold : isKeyed && !draft.fold && !this.#open.sequence;
    if (hasChain(this.#open) && !completes) this.close();
    const open = this.#open;
    const isNew = !hasChain(open);
    if (isLoneFold && open === this.heading) this.heading = { ...open };
    const { lattice, foldFormat } = this.common;
    const inherited = isLoneFold && isNew ? this.heading : undefined;
    if (isNew && !inherited && this.#given.size === 0) this.#open = draft;
    else Object.assign(open, { ...inherited, ...open, ...draft });
    this.#open.lattice ??= lattice;
    this.#open.foldFormat ??= foldFormat;
    if (isNew) addDraft(this.#drafts, this.#open);
    if (!this.#open.fold) this.heading = this.#open;
  }
}
