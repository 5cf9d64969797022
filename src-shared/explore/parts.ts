// A coordinate space is a concatenation of parts. A coordinate is written with a dot between them, as in `01.21`.
import { badInput } from '../errors.ts';
import { formatNumber } from '../text.ts';

export const PART_KINDS = ['binary', 'ternary', 'quaternary', 'permutation'] as const;
export type PartKind = (typeof PART_KINDS)[number];

export interface Part {
  kind: PartKind;
  length: number;
}

/** As many as can still be told apart in a drawing. */
export const MAX_VERTICES = 2500;

const BASES = { binary: 2, ternary: 3, quaternary: 4 };

function partSize({ kind, length }: Part): number {
  if (kind !== 'permutation') return BASES[kind] ** length;
  let size = 1;
  for (let symbol = 2; symbol <= length && size < Infinity; symbol++) size *= symbol;
  return size;
}

export function spaceSize(parts: readonly Part[]): number {
  return parts.reduce((size, part) => size * partSize(part), 1);
}

export function checkParts(parts: readonly Part[]): void {
  const field = 'parts';
  if (parts.length === 0) throw badInput('A space needs at least one part.', { field });
  for (const { kind, length } of parts) {
    const least = kind === 'permutation' ? 2 : 1;
    if (!Number.isInteger(length) || length < least)
      throw badInput(`A ${kind} part has a whole length of ${least} or more.`, { field });
  }
  const size = spaceSize(parts);
  if (size <= MAX_VERTICES) return;
  const count = Number.isSafeInteger(size) ? formatNumber(size) : 'too many';
  throw badInput(`This space has ${count} coordinates. Explore draws at most ${formatNumber(MAX_VERTICES)}.`, {
    field,
  });
}

/** Every pair of one from each list. Every other pass runs backwards, so two paths make a path. */
export function snake<Outer, Inner>(outers: readonly Outer[], inners: readonly Inner[]): [Outer, Inner][] {
  return outers.flatMap((outer, pass) =>
    (pass % 2 ? inners.toReversed() : inners).map((inner): [Outer, Inner] => [outer, inner]),
  );
}

/** The permutations of 1 to n in Steinhaus–Johnson–Trotter order: each is one swap from the last, and so is the first. */
function plainChanges(length: number): string[] {
  if (length === 1) return ['1'];
  const places = Array.from({ length }, (_, moved) => length - 1 - moved);
  return snake(plainChanges(length - 1), places).map(([rest, at]) => rest.slice(0, at) + length + rest.slice(at));
}

/** The pieces of a part that vary on their own: each digit, or the whole permutation. Each lists its values as a path. */
export function factorsOf({ kind, length }: Part): string[][] {
  if (kind === 'permutation') return [plainChanges(length)];
  return Array.from({ length }, () => [...'0123'.slice(0, BASES[kind])]);
}

/** The digits' absolute differences, or for a permutation the pairs that the two put in opposite orders. */
function partDistance({ kind }: Part, from: string, to: string): number {
  let distance = 0;
  for (let at = 0; at < from.length; at++) {
    if (kind !== 'permutation') distance += Math.abs(Number(from[at]) - Number(to[at]));
    else for (const later of from.slice(at + 1)) if (to.indexOf(later) < to.indexOf(from[at])) distance++;
  }
  return distance;
}

export function rankDistance(parts: readonly Part[], from: string, to: string): number {
  const [froms, tos] = [from.split('.'), to.split('.')];
  return parts.reduce((sum, part, index) => sum + partDistance(part, froms[index], tos[index]), 0);
}

function partNeighbours({ kind }: Part, text: string): string[] {
  return [...text].flatMap((symbol, at) => {
    const before = text.slice(0, at);
    if (kind === 'permutation') return at + 1 < text.length ? before + text[at + 1] + symbol + text.slice(at + 2) : [];
    const digits = [Number(symbol) - 1, Number(symbol) + 1].filter((digit) => digit >= 0 && digit < BASES[kind]);
    return digits.map((digit) => before + digit + text.slice(at + 1));
  });
}

/** The coordinates at rank distance 1. */
export function neighboursOf(parts: readonly Part[], coordinate: string): string[] {
  const texts = coordinate.split('.');
  return parts.flatMap((part, index) =>
    partNeighbours(part, texts[index]).map((text) => texts.with(index, text).join('.')),
  );
}

/** Puts the dots into a coordinate's bare symbols. */
export function withDots(parts: readonly Part[], symbols: string): string {
  let end = 0;
  return parts.map(({ length }) => symbols.slice(end, (end += length))).join('.');
}
