// L R F U D mean different things in different tools. So every reading that the signs and the length allow is tried,
// and the self-avoiding ones are kept.
import { score } from '../hp/energy.ts';
import { firstCollision, sitesOfDirections, type Collision } from '../lattice/fold.ts';
import { LATTICE_NAMES, type LatticeName } from '../lattice/lattice.ts';
import { LATTICES } from '../lattice/lattices.ts';
import { canonicalFold, mirroredFold } from '../lattice/symmetry.ts';
import { LIMITS } from '../limits.ts';
import { counted } from '../text.ts';
import { FOLD_FORMAT_LABELS, FOLD_FORMATS, foldFormatPhrase, latticesOf, type FoldFormat } from './fold-formats.ts';
import { looksLikeCoordinates, spellCoordinates, spellMoves, type Spelling } from './fold-spellings.ts';
import { withoutTypeNames } from './printed-values.ts';
import { attempt, caught, Misread, plainSigns, read, within, type Read, type Reading } from './reading.ts';
import { tooLong } from './run-lengths.ts';
import { parseSequence } from './sequence-reader.ts';

export interface FoldOptions {
  /** Square if not given, unless coordinates or Prospr's ±3 show otherwise. */
  lattice?: LatticeName;
  /** The H/P sequence, if there is one. Its length rules out readings. */
  sequence?: string;
  format?: FoldFormat;
  /** For the sequence in a coordinate. */
  zeroIsH?: boolean;
}

export interface Moves extends Spelling {
  /** The given sequence, or that of a coordinate such as 1001001001.211011011. */
  sequence?: string;
  /** The value after a colon. */
  claimedValue?: number;
}

export interface FoldValue extends Moves {
  /** In turn digits. It may be infeasible. */
  fold: string;
}

export function collisionOf(spelling: Spelling): Collision | null {
  if (spelling.collision !== undefined) return spelling.collision;
  return (spelling.collision = firstCollision(sitesOfDirections(LATTICES[spelling.lattice], spelling.directions)));
}

export function crossesItself(spelling: Spelling, { bead, occupant }: Collision): Misread {
  const cause = `Read as ${foldFormatPhrase(spelling.format)}, the fold crosses itself and is infeasible: bead ${bead + 1} lands on bead ${occupant + 1}.`;
  return new Misread(cause, spelling.offsets[bead - 1]);
}

/** Prospr's moves are parted by commas or spaces, or have a minus among them. */
const LIKE_PROSPR = /^[\s[(]*[+-]?\d(?!\d)(?![^]*\d\d)|-\d/;

/** Turn digits start with 2 and have no minus, and Prospr has no 0 before the end. */
const LIKE_LISTED_DIGITS = /^(?![^]*-)(\W*2|[^]*0\W+\d)/;

function formatsToTry(text: string, { format, sequence }: FoldOptions): readonly FoldFormat[] {
  // With a length to go by, "relative" covers both of its forms.
  if (format) return format === 'relative' && sequence ? ['relative', 'relative-short'] : [format];
  if (looksLikeCoordinates(text)) return ['coordinates'];
  const isNumeric = 2 * text.replace(/\D/g, '').length >= text.replace(/[^\da-z]/gi, '').length;
  if (isNumeric && !LIKE_PROSPR.test(text)) return ['digits'];
  if (isNumeric) return /[,[(]/.test(text) && !LIKE_LISTED_DIGITS.test(text) ? ['prospr'] : ['digits', 'prospr'];
  // With no length to go by, a first letter that only orients the chain is known by being F.
  const mayOrient = sequence !== undefined || /^\W*[FS]/i.test(text);
  return FOLD_FORMATS.slice(1, -2).filter((one) => one !== 'relative' || mayOrient);
}

function spell(text: string, format: FoldFormat, named?: LatticeName): Spelling {
  if (format === 'coordinates') return spellCoordinates(text, named);
  const lattice = named ?? (format === 'prospr' && /3/.test(text) && /[,-]/.test(text) ? 'cubic' : 'square');
  if (latticesOf(format).includes(lattice)) return spellMoves(text, format, LATTICES[lattice]);
  throw new Misread(`${FOLD_FORMAT_LABELS[format]} cannot describe the ${lattice} lattice.`, -1, 'lattice');
}

/** The fault of the reading that got furthest, and the lattices on which there would be none. */
function wrongSign(text: string, formats: readonly FoldFormat[], faults: Misread[]): Misread {
  const fault = faults.reduce((furthest, one) => (one.offset > furthest.offset ? one : furthest));
  const fitting = LATTICE_NAMES.filter((lattice) =>
    formats.some(
      (format) => format !== 'coordinates' && !(caught(() => spell(text, format, lattice)) instanceof Misread),
    ),
  );
  const offset = Math.max(0, fault.offset);
  if (fitting.length === 0) return fault.at(offset);
  return new Misread(`${fault.cause} The moves would suit another lattice: ${fitting.join(', ')}.`, offset, 'lattice');
}

function wrongLength(spellings: Spelling[], beads: number, end: number): Misread {
  const { format, offsets } = spellings.find((one) => !collisionOf(one)) ?? spellings[0];
  const given = offsets.length + (format === 'coordinates' ? 1 : format === 'relative-short' ? -1 : 0);
  const needed = format.startsWith('relative')
    ? `${beads - 1} or ${beads - 2} relative moves`
    : format === 'coordinates'
      ? counted(beads, 'site')
      : counted(beads - 1, format === 'digits' ? 'turn' : 'move');
  const cause = `The fold has the wrong length: ${beads} beads need ${needed}, but it has ${given}.`;
  return new Misread(cause, offsets[beads - 1] ?? end);
}

/** Those of a length that a chain may have, and that the sequence has. */
export function ofRightLength(spellings: Spelling[], sequence: string | undefined, end: number): Spelling[] {
  if (sequence !== undefined) {
    const fitting = spellings.filter(({ offsets }) => offsets.length === sequence.length - 1);
    if (fitting.length === 0) throw wrongLength(spellings, sequence.length, end);
    return fitting;
  }
  const short = spellings.filter(({ offsets }) => offsets.length < LIMITS.maxLength);
  if (short.length === 0) throw tooLong(spellings[0].offsets[LIMITS.maxLength - 1]);
  const fitting = short.filter(({ offsets }) => offsets.length >= LIMITS.minLength - 1);
  if (fitting.length === 0)
    throw new Misread(`The fold is too short: a chain has at least ${LIMITS.minLength} beads.`, end);
  return fitting;
}

/** Every reading that the signs and the length allow, self-avoiding or not. There is at least one. */
export function spellingsOf(text: string, options: FoldOptions): Spelling[] {
  if (text.length > LIMITS.maxChainText) throw tooLong(LIMITS.maxChainText);
  const formats = formatsToTry(text, options);
  const results = formats.map((format) => caught(() => spell(text, format, options.lattice)));
  const spellings = results.filter((one): one is Spelling => !(one instanceof Misread));
  if (spellings.length === 0) throw wrongSign(text, formats, results as Misread[]);
  return ofRightLength(spellings, options.sequence, text.length);
}

/** How two readings stand to each other. Two that double back have no shape to compare, so go by their collisions. */
function likeness(a: Spelling, b: Spelling): 'same' | 'mirror' | 'different' {
  if (a.lattice !== b.lattice) return 'different';
  if (a.fold === null || b.fold === null) return collisionOf(a)?.bead === collisionOf(b)?.bead ? 'same' : 'different';
  const lattice = LATTICES[a.lattice];
  const shape = canonicalFold(lattice, a.fold);
  if (shape === canonicalFold(lattice, b.fold)) return 'same';
  return shape === mirroredFold(lattice, b.fold) ? 'mirror' : 'different';
}

function ambiguity(rivals: readonly Spelling[], sequence: string | undefined, offset: number): Misread {
  const choices = rivals.map((rival) => {
    const { format, lattice, fold, offsets } = rival;
    const energy = sequence && fold && score(LATTICES[lattice], { sequence, fold }).energy;
    const facts = [counted(offsets.length + 1, 'bead'), ...(typeof energy === 'number' ? [`energy ${energy}`] : [])];
    if (collisionOf(rival)) facts.push('infeasible');
    return { value: format, label: `${foldFormatPhrase(format)}: ${facts.join(', ')}` };
  });
  const cause = `The fold can be read in ${choices.length} ways that give different shapes: ${choices.map(({ label }) => `as ${label}`).join('; ')}.`;
  return new Misread(cause, offset, 'foldFormat', choices);
}

/** Mirror images have the same energy, contacts and box, so they are no reason to stop and ask. */
function mirrorWarning({ format }: Spelling): string {
  return `Read as ${foldFormatPhrase(format)}, it would be the mirror image, with the same energy.`;
}

function passedOverWarning({ format }: Spelling): string {
  return `Read as ${foldFormatPhrase(format)}, it would cross itself.`;
}

export function howSpelt({ format, lattice }: Spelling): string {
  return `${foldFormatPhrase(format)} on the ${lattice} lattice`;
}

export function chooseSpelling(spellings: Spelling[], sequence?: string): Read<Spelling> {
  const tiers = [spellings.filter((one) => !collisionOf(one)), spellings.filter(({ fold }) => fold), spellings];
  const [chosen, ...others] = tiers.find((tier) => tier.length > 0) ?? spellings;
  const rivals = others.filter((other) => likeness(chosen, other) === 'different');
  if (rivals.length > 0) throw ambiguity([chosen, ...rivals], sequence, 0);
  const warnings = [
    ...others.filter((other) => likeness(chosen, other) === 'mirror').map(mirrorWarning),
    ...spellings
      .slice(0, spellings.indexOf(chosen))
      .filter(({ fold }) => fold)
      .map(passedOverWarning),
  ];
  return read(chosen, howSpelt(chosen), warnings);
}

export interface CoordinateParts {
  /** Empty if there is none. */
  sequence: string;
  fold: string;
  foldOffset: number;
  claimedValue?: number;
}

/** Takes apart 1001001001.211011011:-4, in which all but the fold may be missing. */
export function coordinateParts(text: string): CoordinateParts {
  const [start, sequence] = /^\s*([01]{3,}|[HP]{3,})\.(?=\w+\s*(?::|$))/i.exec(text) ?? ['', ''];
  const value = /:\s*([+-]?\d+)\s*$/.exec(text.slice(-20));
  const fold = text.slice(start.length, text.length - (value?.[0].length ?? 0));
  return { sequence, fold, foldOffset: start.length, claimedValue: value ? Number(value[1]) : undefined };
}

export function claimWarnings(claimed: number | undefined, value: number): string[] {
  if (claimed === undefined || claimed === value) return [];
  return [`The ${value > 0 ? 'value' : 'energy'} is given as ${claimed}, but the fold scores ${value}.`];
}

export function firstDigitWarnings({ format, offsets }: Spelling, text: string): string[] {
  return format === 'digits' && text[offsets[0]] !== '2'
    ? ['The first digit only orients the chain, and was read as 2.']
    : [];
}

function parseMoves(typed: string, options: FoldOptions): Read<Moves> {
  const {
    sequence: ownText,
    fold: text,
    foldOffset,
    claimedValue,
  } = coordinateParts(withoutTypeNames(plainSigns(typed)));
  const own = ownText ? parseSequence(ownText, { zeroIsH: options.zeroIsH }).value.sequence : undefined;
  const { sequence = own } = options;
  if (own && own !== sequence) {
    const at = [...own, ''].findIndex((bead, index) => bead !== sequence?.[index]);
    throw new Misread(`This coordinate has another sequence than the one given, from bead ${at + 1} on.`, at);
  }
  const { value, how, warnings } = within(foldOffset, () =>
    chooseSpelling(spellingsOf(text, { ...options, sequence }), sequence),
  );
  warnings.push(...firstDigitWarnings(value, text));
  if (value.format === 'relative-short' && !sequence && !options.format) {
    warnings.push(`Each letter was read as a turn, which makes ${counted(value.offsets.length + 1, 'bead')}.`);
  }
  if (sequence && value.fold) {
    warnings.push(...claimWarnings(claimedValue, score(LATTICES[value.lattice], { sequence, fold: value.fold }).value));
  }
  const offsets = value.offsets.map((offset) => foldOffset + offset);
  return read({ ...value, offsets, sequence, claimedValue }, how, warnings);
}

/** Like `readFold`, but also takes a chain that doubles back, which can be scored though it has no turn digits. */
export function readMoves(text: string, options: FoldOptions = {}): Reading<Moves> {
  return attempt(text, 'fold', () => parseMoves(text, options));
}

/** Reads one fold, in any notation. Unless it must be `feasible`, one that crosses itself is read too. */
export function readFold(text: string, options: FoldOptions & { feasible?: boolean } = {}): Reading<FoldValue> {
  return attempt(text, 'fold', () => {
    const { value, how, warnings } = parseMoves(text, options);
    const collision = collisionOf(value);
    if (collision && (options.feasible || value.fold === null)) throw crossesItself(value, collision);
    return read(value as FoldValue, how, warnings);
  });
}
