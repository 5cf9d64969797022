// Experiments that are deleted but can be restored, and the clearing away of those that no longer can.
import { SawfoldError } from '#shared/errors.ts';
import { DAYS_TO_RESTORE, type Deletion } from '#shared/studies/deletion.ts';
import { deleteExperiment } from './experiments.ts';
import { dropUnusedSolutions } from './solutions.ts';
import type { Store } from './store.ts';

/** Few enough that no other writer waits long. */
const ROWS_AT_A_TIME = 5000;

/** Whatever was deleted at this moment or before is past restoring. */
const cutOff = (): string => new Date(Date.now() - DAYS_TO_RESTORE * 24 * 3600 * 1000).toISOString();

export function markDeleted(store: Store, id: number, at: string): void {
  store.statement('UPDATE experiments SET deleted_at = ? WHERE id = ?').run(at, id);
}

export function markRestored(store: Store, id: number): void {
  const { changes } = store
    .statement('UPDATE experiments SET deleted_at = NULL WHERE id = ? AND (deleted_at IS NULL OR deleted_at > ?)')
    .run(id, cutOff());
  if (changes === 0) throw new SawfoldError('not-found', `Experiment ${id} has been deleted for good.`);
}

/** Only those that are deleted already. */
export function markPastRestoring(store: Store, id: number): void {
  store.statement("UPDATE experiments SET deleted_at = '' WHERE id = ? AND deleted_at IS NOT NULL").run(id);
}

/** Newest first. A study's experiments that were deleted together are one. */
export function listDeletions(store: Store): Deletion[] {
  return store
    .statement<Omit<Deletion, 'experiments'> & { ids: string }>(
      `SELECT iif(count(*) > 1, studies.name, experiments.name) AS name, deleted_at AS deletedAt,
         json_group_array(experiments.id) AS ids, sum(finished_runs) AS finishedRuns
       FROM experiments LEFT JOIN studies ON studies.id = study_id WHERE deleted_at > ?
       GROUP BY deleted_at, coalesce(study_id, -experiments.id) ORDER BY deleted_at DESC`,
    )
    .all(cutOff())
    .map(({ ids, ...deletion }) => ({ ...deletion, experiments: JSON.parse(ids) as number[] }));
}

/** Makes way for an experiment that comes in again: a deleted one of its uid is restored, or else cleared away. */
export function reviveExperiment(store: Store, uid: string): void {
  const deleted = store
    .statement<{ id: number; isWhole: number }>(
      'SELECT id, deleted_at > ? AS isWhole FROM experiments WHERE uid = ? AND deleted_at IS NOT NULL',
    )
    .get(cutOff(), uid);
  if (deleted) (deleted.isWhole ? markRestored : deleteExperiment)(store, deleted.id);
}

/** Clears away some rows of an experiment that is past restoring. False if there is none. */
export function clearSomeDeleted(store: Store): boolean {
  const next = store.statement<number>('SELECT id FROM experiments WHERE deleted_at <= ? LIMIT 1').pluck();
  if (next.get(cutOff()) === undefined) return false;
  store.write(() => {
    const id = next.get(cutOff());
    if (id === undefined) return;
    // So that no clock that is set back can restore half of it.
    markPastRestoring(store, id);
    const some = (table: string, key: string): string =>
      `DELETE FROM ${table} WHERE experiment_id = @id
         AND ${key} IN (SELECT ${key} FROM ${table} WHERE experiment_id = @id LIMIT ${ROWS_AT_A_TIME})`;
    if (store.statement(some('runs', 'run_index')).run({ id }).changes > 0) return;
    const found = store
      .statement<number>(`${some('finds', 'solution_id')} RETURNING solution_id`)
      .pluck()
      .all({ id });
    if (found.length > 0) dropUnusedSolutions(store, found);
    else deleteExperiment(store, id);
  });
  return true;
}
