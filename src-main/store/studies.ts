import type { Study } from '#shared/studies/experiment.ts';
import { SawfoldError } from '#shared/errors.ts';
import { newIdentity, type Identity } from './identity.ts';
import type { Store } from './store.ts';

const SELECT = 'SELECT id AS study, name, kind, created_at AS createdAt FROM kept_studies';

export function listStudies(store: Store): Study[] {
  return store.statement<Study>(`${SELECT} ORDER BY id`).all();
}

export function getStudy(store: Store, id: number): Study {
  const study = store.statement<Study>(`${SELECT} WHERE id = ?`).get(id);
  if (!study) throw new SawfoldError('not-found', `There is no study ${id} in this workspace.`);
  return study;
}

export function insertStudy(
  store: Store,
  name: string,
  kind: string,
  { uid, createdAt }: Identity = newIdentity(),
): number {
  const { lastInsertRowid } = store
    .statement('INSERT INTO studies (uid, name, kind, created_at) VALUES (?, ?, ?, ?)')
    .run(uid, name, kind, createdAt);
  return Number(lastInsertRowid);
}

export function setStudyName(store: Store, id: number, name: string): void {
  store.statement('UPDATE studies SET name = ? WHERE id = ?').run(name, id);
}
