import { joinTexts, type Curation, type NewLibraryEntry } from '#shared/hp/curation.ts';
import { dropUnusedSolutions, keepSolution } from '../solutions.ts';
import type { Store } from '../store.ts';
import { keepCollection } from './collections.ts';

export interface Addition {
  /** The solution of each entry, in the order given. */
  ids: number[];
  /** How many were not yet in the library. */
  added: number;
}

type EntryText = Pick<Curation, 'name' | 'note' | 'citation'>;

/** Returns whether the entry is new. One that is there already only gains: nothing that the user wrote is replaced. */
function mergeEntry(store: Store, id: number, entry: Omit<NewLibraryEntry, 'tags'>, now: string): boolean {
  const { name = '', starred = false, note = '', citation = '', addedAt = now } = entry;
  const { changes } = store
    .statement(
      `INSERT INTO library_entries (solution_id, name, starred, note, citation, added_at) VALUES (?, ?, ?, ?, ?, ?)
       ON CONFLICT DO NOTHING`,
    )
    .run(id, name, Number(starred), note, citation, addedAt);
  if (changes > 0) return true;
  const kept = store
    .statement('SELECT name, note, citation FROM library_entries WHERE solution_id = ?')
    .get(id) as EntryText;
  store
    .statement(
      'UPDATE library_entries SET name = ?, starred = starred OR ?, note = ?, citation = ? WHERE solution_id = ?',
    )
    .run(
      kept.name || name,
      Number(starred),
      joinTexts(kept.note, note),
      citation.split('\n').reduce(joinTexts, kept.citation),
      id,
    );
  return false;
}

/**
 * Adds solutions in any rotation, rescoring them, and makes the collections that they name. All are added or none.
 * Adding the same again changes nothing.
 */
export function addToLibrary(store: Store, entries: Iterable<NewLibraryEntry>): Addition {
  const now = new Date().toISOString();
  return store.write(() => {
    const addTag = store.statement('INSERT INTO library_tags VALUES (?, ?) ON CONFLICT DO NOTHING');
    const addMember = store.statement('INSERT INTO collection_members VALUES (?, ?) ON CONFLICT DO NOTHING');
    const addition: Addition = { ids: [], added: 0 };
    for (const entry of entries) {
      const { id } = keepSolution(store, entry);
      addition.ids.push(id);
      if (mergeEntry(store, id, entry, now)) addition.added++;
      for (const tag of entry.tags ?? []) addTag.run(id, tag);
      for (const name of entry.collections ?? []) addMember.run(keepCollection(store, name), id);
    }
    return addition;
  });
}

/** Takes their tags, notes and citations with them. A solution that a run found stays in the gallery. */
export function removeFromLibrary(store: Store, ids: readonly number[]): void {
  store.write(() => {
    store
      .statement('DELETE FROM library_entries WHERE solution_id IN (SELECT value FROM json_each(?))')
      .run(JSON.stringify(ids));
    dropUnusedSolutions(store, ids);
  });
}
