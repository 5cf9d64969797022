// A run's counts and times, as programs print them and as spreadsheets show them in any country.
import type { Improvement } from '../../hp/run.ts';
import { excerpt, numberIn, type Field } from '../files/draft.ts';
import { Misread, plainSigns } from '../reading.ts';
import { secondsPer } from './run-columns.ts';

export type DecimalMark = '.' | ',';

/** 1,234 is a thousand in one country and one in another. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { '.': /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

/** Without the spaces, apostrophes or underscores that group digits. */
const compact = (text: string): string => plainSigns(text).replace(/(?<=\d)[ '’_](?=\d{3}\b)/g, '');

/** The decimal mark that the first telling number shows. */
export function decimalMarkOf(fields: Iterable<Field | undefined>): DecimalMark | undefined {
  for (const field of fields) {
    const text = /[\d.,]+/.exec(compact(field?.text ?? ''))?.[0] ?? '';
    if (!/[.,]/.test(text) || AMBIGUOUS.test(text)) continue;
    return GROUPED[','].test(text) || (!GROUPED['.'].test(text) && text.includes(',')) ? ',' : '.';
  }
  return undefined;
}

export function isAmbiguous(field: Field | undefined): boolean {
  return AMBIGUOUS.test(field?.text ?? '');
}

function amountIn(text: string, mark: DecimalMark): number {
  const grouping = mark === '.' ? ',' : '.';
  const isGrouped = GROUPED[mark].test(text) || (GROUPED[grouping].test(text) && !AMBIGUOUS.test(text));
  if (!isGrouped) return numberIn(text);
  return numberIn(text.replaceAll(GROUPED[mark].test(text) ? grouping : mark, ''));
}

function refusal({ text, offset }: Field, what: string, kind: string): Misread {
  return new Misread(`The ${what}, ${excerpt(text)}, is not ${kind}.`, offset);
}

/** With no mark to go by, 1,234 and 1.234 are both thousands, since a count is whole. */
export function countIn(field: Field, what: string, mark?: DecimalMark): number {
  const text = compact(field.text);
  const isThousands = AMBIGUOUS.test(text) && (mark === undefined || !text.endsWith('000'));
  const count = isThousands ? Number(text.replace(/\D/, '')) : amountIn(text, mark ?? '.');
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw refusal(field, what, 'a whole number of 0 or more');
}

/** A number in the column's unit, one with a unit of its own, or h:mm:ss. With no mark to go by, 1,234 is decimal. */
export function secondsIn(field: Field, secondsPerUnit: number, mark?: DecimalMark): number {
  const text = compact(field.text);
  const clock = /^(?:(\d+):)?(\d+):(\d\d(?:[.,]\d+)?)$/.exec(text);
  if (clock) return 3600 * Number(clock[1] ?? 0) + 60 * Number(clock[2]) + numberIn(clock[3]);
  const [, digits, unit] = /^(.*?) ?(\p{L}*)$/su.exec(text) as string[];
  const amount = amountIn(digits, mark ?? (digits.includes(',') ? ',' : '.'));
  // Rounded, since 9 ms would otherwise be 0.009000000000000001 s.
  const factor = unit ? (secondsPer(unit) ?? NaN) : secondsPerUnit;
  const seconds = factor === 1 ? amount : Number((amount * factor).toPrecision(15));
  if (seconds >= 0 && seconds < 1e9) return seconds;
  throw refusal(field, 'time', 'a number of seconds');
}

/** A seed of another program may be too long for a number, or no number at all. It is then kept as text. */
export function seedIn({ text }: Field): number | string {
  return /^(0|-?[1-9]\d{0,14})([.,]0+)?$/.test(text) ? parseInt(text) : text;
}

/** Pairs of evaluations and energy, with anything between the numbers: "1:0 250:-7" or "[(1, 0), (250, -7)]". */
export function traceIn(field: Field): Improvement[] {
  const numbers = (plainSigns(field.text).match(/-?(?<![\w.])\d+(\.\d+)?(e\+?\d+)?/gi) ?? []).map(Number);
  const steps = numbers.flatMap((count, at): Improvement[] => (at % 2 === 0 ? [[count, numbers[at + 1]]] : []));
  const isSound = steps.every(
    ([count, energy], at) =>
      Number.isSafeInteger(count) && Number.isInteger(energy) && count >= (steps[at - 1]?.[0] ?? 0),
  );
  if (isSound && (steps.length > 0 || !/\w/.test(field.text))) return steps;
  throw refusal(field, 'trace', 'a list of evaluations and energies in order, such as "1:0 250:-7 9000:-9"');
}
