import type { OwnInstance } from '#shared/api/instances.ts';
import type { Store } from './store.ts';

const SELECT = 'SELECT name, lattice, sequence, fold, note FROM instances';
const HAS_EVERY_WORD = `NOT EXISTS (
  SELECT 1 FROM json_each(?) WHERE instr(name_key || ' ' || lower(concat_ws(' ', lattice, sequence, note)), value) = 0)`;

export function nameKey(name: string): string {
  return name.normalize().toLowerCase();
}

export function findInstance(store: Store, name: string): OwnInstance | undefined {
  return store.statement<OwnInstance>(`${SELECT} WHERE name_key = ?`).get(nameKey(name));
}

export function ownInstances(store: Store): OwnInstance[] {
  return store.statement<OwnInstance>(`${SELECT} ORDER BY name_key`).all();
}

/** Of those that have all these words, given in lower case. */
export function ownNames(store: Store, words: readonly string[]): string[] {
  const names = store.statement<string>(`SELECT json_group_array(name) FROM instances WHERE ${HAS_EVERY_WORD}`);
  return JSON.parse(names.pluck().get(JSON.stringify(words)) as string) as string[];
}

export function ownWithSequence(store: Store, sequence: string): Pick<OwnInstance, 'name' | 'lattice'>[] {
  return store.statement<OwnInstance>('SELECT name, lattice FROM instances WHERE sequence = ?').all(sequence);
}

/** The sequences of those that have this text in their name, in any letter case. */
export function sequencesNamedLike(store: Store, text: string): string[] {
  return store.statement<string>('SELECT sequence FROM instances WHERE instr(name_key, ?)').pluck().all(nameKey(text));
}

/** By SQLite's GLOB, since a regular expression with several stars could backtrack for hours on a long name. */
export function isNameLike(store: Store, name: string, pattern: string): boolean {
  return store.statement('SELECT ? GLOB ?').pluck().get(nameKey(name), nameKey(pattern).replaceAll('[', '[[]')) === 1;
}

/** Takes the place of any instance of that name. */
export function putInstance(store: Store, { name, lattice, sequence, fold, note }: OwnInstance): void {
  store
    .statement('REPLACE INTO instances VALUES (?, ?, ?, ?, ?, ?)')
    .run(nameKey(name), name, lattice, sequence, fold, note);
}

export function deleteInstance(store: Store, name: string): void {
  store.statement('DELETE FROM instances WHERE name_key = ?').run(nameKey(name));
}
