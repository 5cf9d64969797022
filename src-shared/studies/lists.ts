// Lists as people type them in a sweep: "16..25", "-9, -10", "20..60:10", "50%".
import { badInput } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { formatNumber } from '../text.ts';

/** A number of H beads, or a share of the length, which is rounded to the nearest bead. */
export type Weight = number | { percent: number };

const ITEM = /^([+-]?\d{1,15})(?:\.\.([+-]?\d{1,15})(?::(\d{1,15}))?)?$/;

function itemsOf(text: string): string[] {
  // Splitting first keeps the time linear in a long run of spaces.
  const spaced = text.split(/\s+/).join(' ');
  return spaced
    .replace(/[−–]/g, '-')
    .replace(/ ?(\.\.|:) ?/g, '$1')
    .replaceAll(' %', '%')
    .split(/[ ,;]+/)
    .filter(Boolean);
}

function numbersOf(item: string, room: number, field: string): number[] {
  const parts = ITEM.exec(item);
  if (!parts) {
    throw badInput(`The ${field} "${item}" is not a whole number, or a range such as 16..25 or 20..60:10.`, { field });
  }
  const [from, to, step] = [parts[1], parts[2] ?? parts[1], parts[3] ?? '1'].map(Number);
  if (step === 0) throw badInput(`The range ${item} has a step of 0.`, { field });
  const count = Math.floor(Math.abs(to - from) / step) + 1;
  if (count > room) {
    throw badInput(`A list has at most ${formatNumber(LIMITS.maxExperimentsPerStudy)} values.`, { field });
  }
  return Array.from({ length: count }, (_, index) => from + index * (to < from ? -step : step) + 0);
}

/** In the order typed. `field` names the list in an error. */
export function parseNumberList(text: string, field: string): number[] {
  const numbers: number[] = [];
  for (const item of itemsOf(text)) {
    numbers.push(...numbersOf(item, LIMITS.maxExperimentsPerStudy - numbers.length, field));
  }
  return numbers;
}

export function parseWeightList(text: string): Weight[] {
  const weights: Weight[] = [];
  for (const item of itemsOf(text)) {
    const isShare = item.endsWith('%');
    const room = LIMITS.maxExperimentsPerStudy - weights.length;
    const numbers = numbersOf(isShare ? item.replaceAll('%', '') : item, room, 'weight');
    weights.push(...(isShare ? numbers.map((percent) => ({ percent })) : numbers));
  }
  return weights;
}

export function beadsOfWeight(weight: Weight, length: number): number {
  return typeof weight === 'number' ? weight : Math.round((weight.percent * length) / 100);
}
