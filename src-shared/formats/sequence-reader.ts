import { LIMITS } from '../limits.ts';
import { counted } from '../text.ts';
import { DEFAULT_SCHEME, reduceAminoAcids, type Scheme } from './amino-acids.ts';
import { blockWarnings } from './blocks.ts';
import { attempt, Misread, plainSigns, quotedAt, read, within, type Read, type Reading } from './reading.ts';
import { expandRunLengths, tooLong } from './run-lengths.ts';

export interface SequenceOptions {
  /** In a digit sequence 1 is H, unless this is set. */
  zeroIsH?: boolean;
  /** Outside FASTA, amino acids are read only when a scheme is named, so that a typo is not taken for one. */
  scheme?: Scheme;
}

export interface SequenceValue {
  sequence: string;
  notation: 'letters' | 'digits' | 'black-white' | 'run-lengths' | 'amino-acids';
  /** What reduced the amino acids, if that is what they were. */
  scheme?: Scheme;
  /** From a list's number or a FASTA header. */
  name?: string;
  claimedEnergy?: number;
}

const HP = { H: 'H', P: 'P' };
const BLACK_WHITE = { B: 'H', W: 'P' };

/** Hardly any protein is half made of two amino acids. */
function isMostly(letters: string, others: RegExp): boolean {
  return 2 * letters.replace(others, '').length >= letters.length;
}

function otherAlphabet(letters: string): string | null {
  if (!/[HP]/.test(letters) || /^[HP]*$/.test(letters)) return null;
  return ['HPC', 'HPNX'].find((alphabet) => [...letters].every((letter) => alphabet.includes(letter))) ?? null;
}

function parseDigits(text: string, zeroIsH = false): Read<SequenceValue> {
  const stray = text.search(/[^01\s,[\]]/);
  if (stray >= 0)
    throw new Misread(`${quotedAt(text, stray)} is not a bead. A digit sequence has only 0 and 1.`, stray);
  const hydrophobic = zeroIsH ? '0' : '1';
  const sequence = text.replace(/[^01]/g, '').replace(/./g, (digit) => (digit === hydrophobic ? 'H' : 'P'));
  return read({ sequence, notation: 'digits' }, `digits, with ${hydrophobic} = H`);
}

function parseBeadLetters(text: string, letters: string): Read<SequenceValue> {
  const blackWhite = letters.replace(/[^BW]/g, '').length > letters.replace(/[^HP]/g, '').length;
  const stray = (offset: number): Misread => {
    const cause = `${quotedAt(text, offset)} is not a bead. Only ${blackWhite ? 'B and W' : 'H and P'} are.`;
    const alphabet = otherAlphabet(letters);
    if (alphabet) return new Misread(`${cause} The ${alphabet} alphabet is not supported.`, offset);
    if (!/[ac-ik-np-tvwy]/i.test(text[offset])) return new Misread(cause, offset);
    return new Misread(`${cause} If these are amino acids, name a scheme that reduces them.`, offset, 'scheme');
  };
  const hasCounts = /[\d⁰¹²³⁴-⁹₀-₉]/.test(text);
  // A list such as ['H', 'P'], or H-P-H.
  const bare = hasCounts ? text : text.replace(/[,'"-]/g, ' ');
  const sequence = expandRunLengths(bare, blackWhite ? BLACK_WHITE : HP, stray);
  const alphabet = blackWhite ? 'B and W, with B = H' : 'H and P';
  if (!hasCounts) return read({ sequence, notation: blackWhite ? 'black-white' : 'letters' }, alphabet);
  const warnings = /\s\d/.test(text) ? ['Numbers after a space were read as run lengths.'] : [];
  return read({ sequence, notation: 'run-lengths' }, `run lengths of ${alphabet}`, warnings);
}

function parseAnyAlphabet(text: string, options: SequenceOptions, inFasta: boolean): Read<SequenceValue> {
  const letters = text.replace(/[^a-z]/gi, '').toUpperCase();
  if (/^\W*\d/.test(text) && text.replace(/\D/g, '').length > letters.length) return parseDigits(text, options.zeroIsH);
  if (/^([HP]*|[BW]*)$/.test(letters) || otherAlphabet(letters)) return parseBeadLetters(text, letters);
  const likeBeads = isMostly(letters, /[^HP]/g) || isMostly(letters, /[^BW]/g);
  if (!options.scheme && (likeBeads || !inFasta)) return parseBeadLetters(text, letters);
  if (!options.scheme && /^[ACGTUN]{10,}$/.test(letters)) {
    throw new Misread('This looks like DNA or RNA. If it is amino acids, name a scheme.', 0, 'scheme');
  }
  const scheme = options.scheme ?? DEFAULT_SCHEME;
  const { value: sequence, how, warnings } = reduceAminoAcids(text, scheme);
  if (likeBeads) warnings.push('This was read as amino acids, but looks like an H/P sequence with a typo.');
  return read({ sequence, notation: 'amino-acids', scheme }, how, warnings);
}

function refuseLongText(text: string): void {
  if (text.length > LIMITS.maxChainText) throw tooLong(LIMITS.maxChainText);
}

/** A sequence with nothing around it. */
export function parseSequence(typed: string, options: SequenceOptions, inFasta = false): Read<SequenceValue> {
  refuseLongText(typed);
  const plain = /^[HP]+$/.test(typed);
  const result = plain
    ? read<SequenceValue>({ sequence: typed, notation: 'letters' }, 'H and P')
    : parseAnyAlphabet(plainSigns(typed), options, inFasta);
  if (!plain && !inFasta && !['run-lengths', 'amino-acids'].includes(result.value.notation)) {
    result.warnings.push(...blockWarnings(plainSigns(typed)));
  }
  const beads = result.value.sequence.length;
  if (beads > LIMITS.maxLength) throw tooLong(Math.min(LIMITS.maxLength, typed.length));
  if (beads < LIMITS.minLength) {
    throw new Misread(`A chain has at least ${LIMITS.minLength} beads, but this one has ${beads}.`, typed.length);
  }
  return result;
}

const FASTA_HEADER = /^\s*>(.*)\n?/;
const LABEL = /^\s*(?:([^\s:][^\n:]{0,80}):|(\d{1,6})[.)]\s)/;
const ENERGY_AT_END = /[\s,;:]+\(?(?:E\*?\s*=\s*)?(-\s?\d+)\)?$/i;
const NUMBER_AT_END = /[\s,;]+(\d{1,4})$/;

/** Looks at the last few characters only, so that a long run of spaces costs nothing. */
function cutEnd(text: string, pattern: RegExp): [rest: string, number: number | undefined] {
  const match = pattern.exec(text.slice(-40));
  return match ? [text.slice(0, -match[0].length).trimEnd(), Number(match[1].replace(/\s/, ''))] : [text, undefined];
}

/** A number at the end is the length, unless it could be the last count or the last digits of the sequence itself. */
function cutLength(text: string): [rest: string, length: number | undefined] {
  const [rest, length] = cutEnd(text, NUMBER_AT_END);
  const isLength = /[a-z]/i.test(rest)
    ? !/\s\d/.test(rest)
    : length === rest.replace(/\s/g, '').length && /[2-9]/.test(String(length));
  return isLength ? [rest, length] : [text, undefined];
}

export function lengthWarnings(claimed: number | undefined, sequence: string): string[] {
  if (claimed === undefined || claimed === sequence.length) return [];
  return [`The length is given as ${claimed}, but the sequence has ${counted(sequence.length, 'bead')}.`];
}

/** A sequence that may have a label before it, and its length and energy after it. */
function parseListedSequence(typed: string, options: SequenceOptions): Read<SequenceValue> {
  refuseLongText(typed);
  const text = plainSigns(typed).trimEnd();
  const header = FASTA_HEADER.exec(text);
  const [withoutEnergy, claimedEnergy] = cutEnd(text, ENERGY_AT_END);
  const label = header ?? LABEL.exec(withoutEnergy);
  const start = label?.[0].length ?? 0;
  const [body, claimedLength] = cutLength(withoutEnergy.slice(start));
  const { value, how, warnings } = within(start, () => parseSequence(body, options, header !== null));
  const name = (label?.[1] ?? label?.[2])?.trim();
  return read({ ...value, name, claimedEnergy }, how, [...warnings, ...lengthWarnings(claimedLength, value.sequence)]);
}

/** Reads one sequence, in any form that people type or paste. */
export function readSequence(text: string, options: SequenceOptions = {}): Reading<SequenceValue> {
  return attempt(text, 'sequence', () => parseListedSequence(text, options));
}
