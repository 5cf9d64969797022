// Sequences such as (HP)2PH2, typed or typeset.
import { LIMITS } from '../limits.ts';
import { formatNumber } from '../text.ts';
import { Misread, quotedAt } from './reading.ts';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const COUNT = /[\^_]\s*\{\s*(\d+)\s*\}|[\^_]\s*(\d+)|(\d+|[⁰¹²³⁴-⁹]+|[₀-₉]+)/y;
/** Spaces, and the dollars of TeX. */
const FILLER = /[\s$]/;

export function tooLong(offset: number): Misread {
  return new Misread(`The chain passes ${formatNumber(LIMITS.maxLength)} beads, which is the limit.`, offset);
}

/** `beads` gives each letter's bead, and `stray` explains any other character. Nothing past the limit is built. */
export function expandRunLengths(
  text: string,
  beads: Readonly<Record<string, string>>,
  stray: (offset: number) => Misread,
): string {
  const open: { offset: number; start: number }[] = [];
  let sequence = '';
  /** Where the letter or group that a count would repeat starts in the sequence, or -1. */
  let unitStart = -1;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (FILLER.test(character)) continue;
    const bead = beads[character.toUpperCase()];
    if (bead) {
      if (sequence.length === LIMITS.maxLength) throw tooLong(at);
      unitStart = sequence.length;
      sequence += bead;
    } else if (CLOSERS[character]) {
      if (open.length === LIMITS.maxRunLengthNesting) {
        throw new Misread(`Brackets nest more than ${LIMITS.maxRunLengthNesting} deep, which is the limit.`, at);
      }
      open.push({ offset: at, start: sequence.length });
      unitStart = -1;
    } else if (')]}'.includes(character)) {
      const group = open.pop();
      if (!group || CLOSERS[text[group.offset]] !== character) {
        throw new Misread(`"${character}" closes no bracket.`, at);
      }
      if (group.start === sequence.length) throw new Misread('These brackets are empty.', group.offset);
      unitStart = group.start;
    } else {
      COUNT.lastIndex = at;
      const match = COUNT.exec(text);
      if (!match) throw stray(at);
      if (unitStart < 0)
        throw new Misread(`${quotedAt(text, at)} starts a count that follows no letter or bracket.`, at);
      const digits = (match[1] ?? match[2] ?? match[3]).normalize('NFKC');
      if (digits.startsWith('0')) throw new Misread('A run length cannot be 0, nor start with 0.', at);
      const [unit, repeats] = [sequence.slice(unitStart), Number(digits) - 1];
      if (sequence.length + unit.length * repeats > LIMITS.maxLength) throw tooLong(at);
      sequence += unit.repeat(repeats);
      unitStart = -1;
      at += match[0].length - 1;
    }
  }
  if (open.length > 0) throw new Misread(`"${text[open[0].offset]}" is never closed.`, open[0].offset);
  return sequence;
}
