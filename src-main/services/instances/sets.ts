import { badInput } from '#shared/errors.ts';
import { addMembers, findSet, setSetName, takeOutMembers } from '../../store/instance-sets.ts';
import { nameKey } from '../../store/instances.ts';
import type { Store } from '../../store/store.ts';
import { instanceNames, setNamed } from './listing.ts';
import { instanceNamed } from './lookup.ts';
import { numbered } from './saving.ts';

/** Gives the set's name as it is stored. */
export function addToSet(store: Store, set: string, members: readonly string[]): string {
  if (members.length === 0) throw badInput('A set needs at least one instance.');
  return store.write(() => {
    addMembers(
      store,
      set,
      members.map((name) => instanceNamed(store, name).name),
    );
    return setNamed(store, set);
  });
}

/**
 * The set of a file's sequences. Two files may share a name, so a set with any other member is left alone, and this
 * one gets a number. A file that has only grown keeps its set.
 */
export function keepSetOfFile(store: Store, wanted: string, members: readonly string[]): string {
  const keys = new Set(members.map(nameKey));
  const isOurs = (set: string): boolean =>
    findSet(store, set) === undefined || instanceNames(store, { set }).every((name) => keys.has(nameKey(name)));
  let number = 1;
  while (!isOurs(numbered(wanted, number))) number++;
  return addToSet(store, numbered(wanted, number), members);
}

export function takeOutOfSet(store: Store, set: string, members: readonly string[]): void {
  store.write(() => takeOutMembers(store, setNamed(store, set), members));
}

export function renameSet(store: Store, name: string, newName: string): void {
  store.write(() => {
    const [own, holder] = [setNamed(store, name), findSet(store, newName)];
    if (holder !== undefined && holder !== own)
      throw badInput(`There is already a set named "${holder}".`, { field: 'newName' });
    setSetName(store, own, newName);
  });
}
