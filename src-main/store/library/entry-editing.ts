// Changes to solutions that the workspace already holds. Call them inside `store.write`.
import type { EntryField, Label, LabelChange } from '#shared/api/library.ts';
import { SawfoldError } from '#shared/errors.ts';
import type { Store } from '../store.ts';
import { findCollection, keepCollection } from './collections.ts';

const CHOSEN = '(SELECT value FROM json_each(@ids))';

/** Returns those that were not yet in the library. */
export function keepInLibrary(store: Store, chosen: readonly number[]): number[] {
  const ids = JSON.stringify(chosen);
  if (store.statement(`SELECT 1 FROM json_each(?) WHERE value NOT IN (SELECT id FROM solutions)`).get(ids)) {
    throw new SawfoldError('not-found', 'Some of these solutions have since been deleted, so nothing was changed.');
  }
  return store
    .statement<number>(
      `INSERT INTO library_entries (solution_id, name, starred, note, citation, added_at)
       SELECT value, '', 0, '', '', @now FROM json_each(@ids) WHERE TRUE ON CONFLICT DO NOTHING RETURNING solution_id`,
    )
    .pluck()
    .all({ ids, now: new Date().toISOString() });
}

const LINKS = {
  tag: { table: 'library_tags', column: 'tag' },
  collection: { table: 'collection_members', column: 'collection_id' },
};

/** Returns the entries that it changed. */
function changeLabel(store: Store, chosen: readonly number[], label: Label, on: boolean): number[] {
  const change = (sql: string, value: string | number | undefined): number[] =>
    store
      .statement<number>(`${sql} RETURNING solution_id`)
      .pluck()
      .all({ ids: JSON.stringify(chosen), value: value ?? null });

  if (label.kind === 'star') {
    return change(
      `UPDATE library_entries SET starred = @value WHERE starred <> @value AND solution_id IN ${CHOSEN}`,
      Number(on),
    );
  }
  const { table, column } = LINKS[label.kind];
  const value = label.kind === 'tag' ? label.name : (on ? keepCollection : findCollection)(store, label.name);
  return change(
    on
      ? `INSERT INTO ${table} (solution_id, ${column}) SELECT value, @value FROM json_each(@ids) WHERE TRUE ON CONFLICT DO NOTHING`
      : `DELETE FROM ${table} WHERE ${column} = @value AND solution_id IN ${CHOSEN}`,
    value,
  );
}

export function setLabel(store: Store, chosen: readonly number[], label: Label, on: boolean): LabelChange {
  const added = on ? keepInLibrary(store, chosen) : [];
  return { added, changed: changeLabel(store, chosen, label, on) };
}

export function undoLabel(store: Store, { changed, added }: LabelChange, label: Label, on: boolean): void {
  setLabel(store, changed, label, !on);
  // An entry that alone holds its solution stays too, since the solution would be lost with it.
  store
    .statement(
      `DELETE FROM library_entries AS entry
       WHERE solution_id IN ${CHOSEN} AND NOT starred AND name = '' AND note = '' AND citation = ''
         AND NOT EXISTS (SELECT 1 FROM library_tags WHERE solution_id = entry.solution_id)
         AND NOT EXISTS (SELECT 1 FROM collection_members WHERE solution_id = entry.solution_id)
         AND EXISTS (SELECT 1 FROM kept_finds WHERE solution_id = entry.solution_id)`,
    )
    .run({ ids: JSON.stringify(added) });
}

export function replaceEntryText(store: Store, id: number, field: EntryField, text: string, was: string): void {
  const current = store.statement<string>(`SELECT ${field} FROM library_entries WHERE solution_id = ?`).pluck().get(id);
  if (current !== was && current !== text) {
    throw new SawfoldError('busy', `The ${field} was changed elsewhere while you typed.`, { field });
  }
  store.statement(`UPDATE library_entries SET ${field} = ? WHERE solution_id = ?`).run(text, id);
}
