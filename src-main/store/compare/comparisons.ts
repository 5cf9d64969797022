import { newIdentity, type Identity } from '../identity.ts';
import type { Store } from '../store.ts';

export interface ComparisonRow extends Identity {
  id: number;
  name: string;
  /** Both as JSON. */
  experiments: string;
  settings: string;
}

export function comparisonRows(store: Store): ComparisonRow[] {
  return store
    .statement<ComparisonRow>(
      'SELECT id, uid, name, experiments, settings, created_at AS createdAt FROM comparisons ORDER BY name COLLATE NOCASE',
    )
    .all();
}

export function insertComparison(
  store: Store,
  { name, experiments, settings }: Pick<ComparisonRow, 'name' | 'experiments' | 'settings'>,
  { uid, createdAt }: Identity = newIdentity(),
): void {
  store
    .statement('INSERT INTO comparisons (uid, name, experiments, settings, created_at) VALUES (?, ?, ?, ?, ?)')
    .run(uid, name, experiments, settings, createdAt);
}

export function deleteComparison(store: Store, id: number): void {
  store.statement('DELETE FROM comparisons WHERE id = ?').run(id);
}
