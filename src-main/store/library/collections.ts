import { badInput, SawfoldError } from '#shared/errors.ts';
import type { Collection } from '#shared/hp/curation.ts';
import type { Store } from '../store.ts';

const SELECT = `
  SELECT id AS collection, name, (SELECT count(*) FROM collection_members WHERE collection_id = id) AS size
  FROM collections`;

export function listCollections(store: Store): Collection[] {
  return store.statement<Collection>(`${SELECT} ORDER BY name COLLATE NOCASE`).all();
}

export function getCollection(store: Store, id: number): Collection {
  const collection = store.statement<Collection>(`${SELECT} WHERE id = ?`).get(id);
  if (!collection) throw new SawfoldError('not-found', `There is no collection ${id} in this workspace.`);
  return collection;
}

export function findCollection(store: Store, name: string): number | undefined {
  return store.statement<number>('SELECT id FROM collections WHERE name = ?').pluck().get(name);
}

function checkNameIsFree(store: Store, name: string): void {
  if (findCollection(store, name) === undefined) return;
  throw badInput(`There is already a collection named "${name}".`, { field: 'name' });
}

export function insertCollection(store: Store, name: string): number {
  checkNameIsFree(store, name);
  const insert = store.statement('INSERT INTO collections (name, created_at) VALUES (?, ?)');
  return Number(insert.run(name, new Date().toISOString()).lastInsertRowid);
}

/** The collection of this name, made if there is none. */
export function keepCollection(store: Store, name: string): number {
  return findCollection(store, name) ?? insertCollection(store, name);
}

export function renameCollection(store: Store, id: number, name: string): void {
  if (getCollection(store, id).name === name) return;
  checkNameIsFree(store, name);
  store.statement('UPDATE collections SET name = ? WHERE id = ?').run(name, id);
}

/** Its members stay in the library. */
export function deleteCollection(store: Store, id: number): void {
  store.statement('DELETE FROM collections WHERE id = ?').run(id);
}
