import { badInput } from '#shared/errors.ts';
import { plainSigns } from '#shared/formats/reading.ts';
import { formatNumber } from '#shared/text.ts';

/** Reads a field that is named by a noun, or throws bad input for it. */
export function typedWholeNumber(text: string, field: string, min: number, max: number): number {
  const plain = plainSigns(text).trim();
  // Adding 0 turns a typed "-0" into 0.
  const number = /^[+-]?\d+$/.test(plain) ? Number(plain) + 0 : NaN;
  if (number >= min && number <= max) return number;
  const range = min === -Infinity ? `up to ${formatNumber(max)}` : `from ${formatNumber(min)} to ${formatNumber(max)}`;
  throw badInput(`The ${field} must be a whole number ${range}.`, { field });
}

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Only whole groups of three, so that a decimal comma is refused and not dropped. */
const GROUPED = /^[1-9]\d{0,2}([, ]\d{3})+$/;
const POWER = /^(\d+)\^(\d+)$/;

/** Takes 1,000 and 1e6 and 2^24. Undefined for an empty field. Ranges are left to the contract's schemas. */
export function typedNumber(text: string, field: string): number | undefined {
  const typed = plainSigns(text).trim();
  if (typed === '') return undefined;
  if (PLAIN.test(typed)) return Number(typed);
  if (GROUPED.test(typed)) return Number(typed.replace(/\D/g, ''));
  const power = POWER.exec(typed);
  if (power) return Number(power[1]) ** Number(power[2]);
  throw badInput(`"${typed}" is not a number.`, { field });
}
