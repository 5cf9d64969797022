import { SawfoldError } from '#shared/errors.ts';
import type { Store } from '../store/store.ts';

/** Finds one of a few things by its number, or else by a name that only one has. */
export function pickNamed<Item extends { name: string }>(
  store: Store,
  all: readonly Item[],
  numberOf: (item: Item) => number,
  text: string,
  [noun, plural]: [string, string],
): Item {
  const numbered = all.find((item) => String(numberOf(item)) === text);
  const matches = numbered ? [numbered] : all.filter(({ name }) => name === text);
  if (matches.length === 1) return matches[0];
  const choices = (matches.length > 0 ? matches : all).map((item) => `\n  ${numberOf(item)}  ${item.name}`).join('');
  if (matches.length > 0)
    throw new SawfoldError('bad-input', `Several ${plural} have that name. Give a number:${choices}`);
  throw new SawfoldError(
    'not-found',
    `There is no ${noun} "${text}" in ${store.file}.${choices && ` It has:${choices}`}`,
  );
}
