// Reads the sequences and folds in a file's drafts, and rescores all that they claim.
import { messageOf } from '../../errors.ts';
import { score } from '../../hp/energy.ts';
import type { LatticeName } from '../../lattice/lattice.ts';
import { latticeNamed, LATTICES } from '../../lattice/lattices.ts';
import { LIMITS } from '../../limits.ts';
import { formatNumber } from '../../text.ts';
import { schemeText } from '../amino-acids.ts';
import { foldFormatNamed, type FoldFormat } from '../fold-formats.ts';
import {
  chooseSpelling,
  firstDigitWarnings,
  collisionOf,
  coordinateParts,
  crossesItself,
  howSpelt,
  ofRightLength,
  spellingsOf,
} from '../fold-reader.ts';
import { spellPoints, type Spelling } from '../fold-spellings.ts';
import { withoutTypeNames } from '../printed-values.ts';
import { caught, Misread, plainSigns, read, type Read } from '../reading.ts';
import { parseSequence, type SequenceOptions } from '../sequence-reader.ts';
import { checkClaims, placeOfWeights } from './claims.ts';
import { inField, unlessFaulty, type Draft, type Field } from './draft.ts';
import type { Findings } from './findings.ts';
import type { Item } from './item.ts';
import type { Page } from './page.ts';

/** What the file itself says of a record comes first. */
export interface FileOptions extends SequenceOptions {
  lattice?: LatticeName;
  foldFormat?: FoldFormat;
  /** The H/P sequence of folds that have none. */
  sequence?: string;
  /** The whole text is one sequence, wrapped over its lines. */
  wrapped?: boolean;
  /** Records that cannot be read are left out, and refuse nothing. */
  skipFaulty?: boolean;
  numberCells?: Page['numberCells'];
}

/** A draft whose sequence has been read. */
interface Chain {
  draft: Draft;
  sequence: string;
  scheme?: string;
  lattice?: LatticeName;
  format?: FoldFormat;
}

/** Whether its notation is still to be found. "Relative" leaves open which of the two forms it is. */
function isOpen({ format }: Chain): boolean {
  return format === undefined || format === 'relative';
}

function named<Name>(field: Field | undefined, parse: (text: string) => Name): Name | undefined {
  try {
    return field && parse(field.text);
  } catch (error) {
    throw new Misread(messageOf(error), field?.offset ?? 0);
  }
}

function refuseRoundedDigits(field: Field | undefined): void {
  if (!field || !/^\d[.,]\d+E\+\d+$/i.test(field.text)) return;
  throw new Misread(
    'A spreadsheet took these digits for a number and rounded them. Keep the column as text.',
    field.offset,
  );
}

/** Only a length or a fold can show whether a number cell has dropped leading zeros. */
function lostZerosWarnings({ claimedLength, fold }: Draft, { text, offset }: Field): string[] {
  if (claimedLength === text.length || (fold && claimedLength === undefined)) return [];
  const advice = 'Keep the column as text.';
  if (claimedLength === undefined || claimedLength < text.length) {
    return [`The sheet holds this sequence as a number, so any leading zeros are lost. ${advice}`];
  }
  const cause = `A spreadsheet took these digits for a number and dropped the leading zeros: ${text.length} of ${claimedLength} beads are left.`;
  throw new Misread(`${cause} ${advice}`, offset);
}

/** Moves the sequence and the value of a coordinate, such as 1001001001.211011011:-4, to their own places. */
function splitCoordinate(draft: Draft): void {
  if (!draft.fold || draft.fold.offsets) return;
  const { text, offset } = draft.fold;
  const { sequence, fold, foldOffset, claimedValue } = coordinateParts(withoutTypeNames(plainSigns(text)));
  if (sequence) draft.sequence ??= { text: sequence, offset };
  draft.fold = { text: fold, offset: offset + foldOffset };
  draft.claimedEnergy ??= claimedValue;
}

class Interpreter {
  /** Each distinct way in which something was read. */
  readonly hows = new Set<string>();
  readonly #options: FileOptions;
  readonly #findings: Findings;

  constructor(options: FileOptions, findings: Findings) {
    this.#options = options;
    this.#findings = findings;
  }

  #noted<Value>(subject: string, offset: number, { value, how, warnings }: Read<Value>): Value {
    this.hows.add(`${subject} as ${how}`);
    this.#findings.add(offset, warnings);
    return value;
  }

  chainOf(draft: Draft): Chain {
    const options = this.#options;
    const warn = (warning: string): void => this.#findings.add(draft.offset, [warning]);
    [draft.sequence, draft.fold].forEach(refuseRoundedDigits);
    splitCoordinate(draft);
    const own =
      draft.sequence &&
      this.#noted(
        'sequences',
        draft.offset,
        inField(draft.sequence, (text) => parseSequence(text, options, draft.mayBeAminoAcids)),
      );
    const sequence = own?.sequence ?? options.sequence;
    if (!sequence) throw new Misread('This fold has no sequence to go with it.', draft.offset, 'sequence');
    if (draft.sequence && options.numberCells?.has(draft.sequence.offset)) {
      lostZerosWarnings(draft, draft.sequence).forEach(warn);
    }
    if (options.sequence && sequence !== options.sequence)
      warn('This has a sequence of its own, which was kept. It differs from the one given.');
    const lattice = named(draft.lattice, latticeNamed) ?? options.lattice;
    if (options.lattice && lattice !== options.lattice)
      warn(`The file puts this on the ${lattice} lattice, where it stays.`);
    const format = named(draft.foldFormat, foldFormatNamed) ?? options.foldFormat;
    return { draft, sequence, scheme: own?.scheme && schemeText(own.scheme), lattice, format };
  }

  spellingOf(chain: Chain, usual: ReadonlySet<FoldFormat>, mayCross = false): Spelling | null {
    const { draft, sequence, lattice } = chain;
    const feasible = (reading: Read<Spelling>): Spelling => {
      const collision = collisionOf(reading.value);
      if (collision && !mayCross) throw crossesItself(reading.value, collision);
      if (draft.fold) this.#findings.add(draft.offset, firstDigitWarnings(reading.value, draft.fold.text));
      return this.#noted('folds', draft.offset, reading);
    };
    if (draft.points) {
      const end = draft.points[draft.points.length - 1].offset;
      const [spelling] = ofRightLength([spellPoints(draft.points, lattice)], sequence, end);
      return feasible(read(spelling, howSpelt(spelling)));
    }
    if (!draft.fold) return null;
    return inField(draft.fold, (text) => {
      const spellings = spellingsOf(text, chain);
      const likeTheRest = spellings.filter(({ format }) => usual.has(format));
      if (likeTheRest.length > 0) return feasible(chooseSpelling(likeTheRest, sequence));
      const isRelative = (format: FoldFormat): boolean => format.startsWith('relative');
      if (isOpen(chain) && spellings.some(({ format }) => isRelative(format)) && [...usual].some(isRelative)) {
        const fault = usual.has('relative') ? 'one letter fewer' : 'one letter more';
        throw new Misread(
          `The fold has the wrong length: it has ${fault} than the file's other relative folds.`,
          text.length,
        );
      }
      return feasible(chooseSpelling(spellings, sequence));
    });
  }

  itemOf(chain: Chain, usual: ReadonlySet<FoldFormat>, weightPlace: number): Item {
    const { draft, sequence, scheme } = chain;
    const { starred, note, citation, tags, collections } = draft;
    const spelling = this.spellingOf(chain, usual);
    const [lattice, fold] = [spelling?.lattice ?? chain.lattice ?? 'square', spelling?.fold ?? null];
    const energy = fold === null ? null : score(LATTICES[lattice], { sequence, fold }).energy;
    const claimedEnergy = checkClaims({ draft, sequence, lattice }, energy, weightPlace, this.#findings);
    if ((draft.name?.length ?? 0) > LIMITS.maxNameLength) {
      this.#findings.add(draft.offset, [`The name was cut to ${LIMITS.maxNameLength} characters.`]);
    }
    checkTexts(draft);
    const name = (draft.name ?? '').slice(0, LIMITS.maxNameLength).trim();
    const claim = energy === null ? claimedEnergy : undefined;
    return {
      name,
      lattice,
      sequence,
      fold,
      energy,
      scheme,
      claimedEnergy: claim,
      starred,
      note,
      citation,
      tags,
      collections,
    };
  }
}

function checkTexts({ offset, note = '', citation = '', tags = [], collections = [] }: Draft): void {
  if (Math.max(note.length, citation.length) > LIMITS.maxNoteLength) {
    throw new Misread(`A note or a citation has at most ${formatNumber(LIMITS.maxNoteLength)} characters.`, offset);
  }
  if ([...tags, ...collections].some((name) => name.length > LIMITS.maxNameLength)) {
    throw new Misread(`A tag or a collection's name has at most ${LIMITS.maxNameLength} characters.`, offset);
  }
}

/**
 * The notations in which most of the file's folds avoid themselves. A fold that fits one is read in it, so that a
 * damaged fold is reported and does not pass as some other notation.
 */
function usualFormats(chains: readonly Chain[]): Set<FoldFormat> {
  const counts = new Map<FoldFormat, number>();
  let folds = 0;
  for (const chain of chains) {
    if (!isOpen(chain) || !chain.draft.fold) continue;
    const { text } = chain.draft.fold;
    const spellings = caught(() => spellingsOf(text, chain));
    if (spellings instanceof Misread) continue;
    folds++;
    for (const spelling of spellings) {
      if (!collisionOf(spelling)) counts.set(spelling.format, (counts.get(spelling.format) ?? 0) + 1);
    }
  }
  const most = Math.max(...counts.values());
  return new Set([...counts.keys()].filter((format) => folds > 1 && 2 * most > folds && counts.get(format) === most));
}

function chainsOf(interpreter: Interpreter, drafts: readonly Draft[], faults: Misread[]): Chain[] {
  const chains: Chain[] = [];
  let beads = 0;
  for (const draft of drafts) {
    const chain = unlessFaulty(faults, () => interpreter.chainOf(draft));
    if (!chain) continue;
    chains.push(chain);
    if ((beads += chain.sequence.length) > LIMITS.maxImportBeads) {
      throw new Misread(`A file may hold ${formatNumber(LIMITS.maxImportBeads)} beads at most.`, draft.offset);
    }
  }
  return chains;
}

export interface SpeltChain<Row extends Draft> {
  draft: Row;
  sequence: string;
  lattice: LatticeName;
  /** Null if it has no fold. */
  spelling: Spelling | null;
}

/** Reads sequences and folds as `interpret` does, but takes a fold that crosses itself, and checks no claim. */
export function spellChains<Row extends Draft>(
  drafts: readonly Row[],
  options: FileOptions,
  findings: Findings,
  faults: Misread[],
): { chains: SpeltChain<Row>[]; hows: string[] } {
  const interpreter = new Interpreter(options, findings);
  const all = chainsOf(interpreter, drafts, faults);
  const usual = usualFormats(all);
  const chains = all.flatMap((chain) => {
    const spelling = unlessFaulty(faults, () => interpreter.spellingOf(chain, usual, true));
    const lattice = spelling?.lattice ?? chain.lattice ?? 'square';
    return spelling === undefined ? [] : { draft: chain.draft as Row, sequence: chain.sequence, lattice, spelling };
  });
  return { chains, hows: [...interpreter.hows] };
}

export function interpret(
  drafts: readonly Draft[],
  options: FileOptions,
  findings: Findings,
  faults: Misread[],
): { items: Item[]; hows: string[] } {
  const interpreter = new Interpreter(options, findings);
  const chains = chainsOf(interpreter, drafts, faults);
  const usual = usualFormats(chains);
  const weightPlace = placeOfWeights(chains);
  if (weightPlace >= 0) interpreter.hows.add('a number beside each as its weight, the count of H');
  const items = chains.map((chain) => unlessFaulty(faults, () => interpreter.itemOf(chain, usual, weightPlace)));
  return { items: items.filter((item) => item !== undefined), hows: [...interpreter.hows] };
}
