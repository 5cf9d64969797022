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
