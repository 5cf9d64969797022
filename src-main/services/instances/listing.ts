import type { InstanceFilter, InstanceList, InstanceSet } from '#shared/api/instances.ts';
import { SawfoldError } from '#shared/errors.ts';
import { naturalOrder } from '#shared/text.ts';
import { allSets, findSet, memberKeys } from '../../store/instance-sets.ts';
import { findInstance, isNameLike, nameKey, ownNames } from '../../store/instances.ts';
import type { Store } from '../../store/store.ts';
import { REFERENCE_INSTANCES } from '../references.ts';
import { instanceWithBest } from './lookup.ts';

export function listSets(store: Store): InstanceSet[] {
  return allSets(store).sort((a, b) => naturalOrder(a.name, b.name));
}

/** Its name as it is stored. */
export function setNamed(store: Store, name: string): string {
  const found = findSet(store, name);
  if (found !== undefined) return found;
  const others = listSets(store)
    .map((set) => `"${set.name}"`)
    .join(', ');
  throw new SawfoldError('not-found', `There is no set "${name}" in this workspace. It has ${others || 'none'}.`);
}

function matching(
  store: Store,
  { search = '', set, names }: Partial<InstanceFilter>,
): { own: string[]; bundled: string[] } {
  const words = nameKey(search).match(/\S+/g) ?? [];
  const allowed = [set && memberKeys(store, setNamed(store, set)), names && new Set(names.map(nameKey))];
  const isAllowed = (name: string): boolean => allowed.every((keys) => !keys || keys.has(nameKey(name)));
  const bundled = REFERENCE_INSTANCES.filter(({ id, lattice, sequence, source }) => {
    const text = nameKey([id, lattice, sequence, source].join(' '));
    return words.every((word) => text.includes(word));
  });
  return {
    own: ownNames(store, words).filter(isAllowed).sort(naturalOrder),
    bundled: bundled.map(({ id }) => id).filter(isAllowed),
  };
}

/** The user's own in natural order, and then the bundled ones. */
export function instanceNames(store: Store, filter: Partial<InstanceFilter>): string[] {
  const { own, bundled } = matching(store, filter);
  return [...own, ...bundled];
}

export function listInstances(store: Store, filter: InstanceFilter, limit: number): InstanceList {
  const { own, bundled } = matching(store, filter);
  return {
    instances: [...own.slice(0, limit), ...bundled].map((name) => instanceWithBest(store, name)),
    more: Math.max(0, own.length - limit),
  };
}

/** In a pattern, * stands for any text and ? for any one letter. A text that is an instance's name is no pattern. */
export function namesMatching(store: Store, pattern: string): string[] {
  if (!/[*?]/.test(pattern) || findInstance(store, pattern)) return [pattern];
  const names = instanceNames(store, {}).filter((name) => isNameLike(store, name, pattern));
  if (names.length === 0) throw new SawfoldError('not-found', `No instance has a name like "${pattern}".`);
  return names;
}
