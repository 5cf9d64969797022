// Sets and their members go by name, in any letter case. Call what changes them inside `store.write`.
import type { InstanceSet } from '#shared/api/instances.ts';
import { nameKey } from './instances.ts';
import type { Store } from './store.ts';

const keysOf = (names: readonly string[]): string => JSON.stringify(names.map(nameKey));

export function allSets(store: Store): InstanceSet[] {
  return store
    .statement<InstanceSet>(
      'SELECT name, (SELECT count(*) FROM instance_set_members WHERE set_key = name_key) AS size FROM instance_sets',
    )
    .all();
}

/** Its name as it is stored. */
export function findSet(store: Store, name: string): string | undefined {
  return store.statement<string>('SELECT name FROM instance_sets WHERE name_key = ?').pluck().get(nameKey(name));
}

/** The members' `nameKey`s. */
export function memberKeys(store: Store, set: string): Set<string> {
  const keys = store.statement<string>('SELECT instance_key FROM instance_set_members WHERE set_key = ?');
  return new Set(keys.pluck().all(nameKey(set)));
}

export function addMembers(store: Store, set: string, members: readonly string[]): void {
  if (members.length === 0) return;
  store.statement('INSERT INTO instance_sets VALUES (?, ?) ON CONFLICT DO NOTHING').run(nameKey(set), set);
  store
    .statement('INSERT INTO instance_set_members SELECT ?, value FROM json_each(?) WHERE TRUE ON CONFLICT DO NOTHING')
    .run(nameKey(set), keysOf(members));
}

/** Out of one set, or of all. A set that is left empty goes. */
export function takeOutMembers(store: Store, set: string | null, members: readonly string[]): void {
  store
    .statement(
      `DELETE FROM instance_set_members
       WHERE instance_key IN (SELECT value FROM json_each(?)) AND set_key = coalesce(?, set_key)`,
    )
    .run(keysOf(members), set && nameKey(set));
  store
    .statement(
      'DELETE FROM instance_sets WHERE NOT EXISTS (SELECT 1 FROM instance_set_members WHERE set_key = name_key)',
    )
    .run();
}

export function renameMember(store: Store, name: string, newName: string): void {
  store
    .statement('UPDATE instance_set_members SET instance_key = ? WHERE instance_key = ?')
    .run(nameKey(newName), nameKey(name));
}

export function setSetName(store: Store, name: string, newName: string): void {
  store
    .statement('UPDATE instance_sets SET name_key = ?, name = ? WHERE name_key = ?')
    .run(nameKey(newName), newName, nameKey(name));
}
