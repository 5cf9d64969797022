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

/** Those that have all these words, given in lower case. */
export function ownInstances(store: Store, words: readonly string[] = [], limit = -1): OwnInstance[] {
  const select = store.statement<OwnInstance>(`${SELECT} WHERE ${HAS_EVERY_WORD} ORDER BY name_key LIMIT ?`);
  return select.all(JSON.stringify(words), limit);
}

export function countInstances(store: Store, words: readonly string[]): number {
  const count = store.statement(`SELECT count(*) FROM instances WHERE ${HAS_EVERY_WORD}`);
  return count.pluck().get(JSON.stringify(words)) as number;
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
