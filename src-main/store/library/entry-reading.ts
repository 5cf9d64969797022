import type { LibraryEntry } from '#shared/hp/curation.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import type { Store } from '../store.ts';

interface EntryRow extends Omit<LibraryEntry, 'starred' | 'tags' | 'collections'> {
  starred: number;
  tags: string;
  collections: string;
}

const SELECT = `
  SELECT solutions.id, lattice, sequence, fold, energy, bb_size AS bbSize, entry.name, starred, note, citation,
    added_at AS addedAt,
    (SELECT json_group_array(tag) FROM library_tags WHERE solution_id = solutions.id) AS tags,
    (SELECT json_group_array(collections.name) FROM collection_members JOIN collections ON collections.id = collection_id
     WHERE solution_id = solutions.id) AS collections
  FROM library_entries AS entry JOIN solutions ON solutions.id = entry.solution_id`;

function entriesWhere(store: Store, condition: string, ...values: unknown[]): LibraryEntry[] {
  return store
    .statement<EntryRow>(`${SELECT} WHERE ${condition} ORDER BY entry.solution_id`)
    .all(...values)
    .map((row) => ({
      ...row,
      starred: row.starred === 1,
      tags: JSON.parse(row.tags) as string[],
      collections: JSON.parse(row.collections) as string[],
    }));
}

export function allEntries(store: Store): LibraryEntry[] {
  return entriesWhere(store, 'TRUE');
}

/** Leaves out the solutions that are not in the library. */
export function entriesOfSolutions(store: Store, ids: readonly number[]): LibraryEntry[] {
  return entriesWhere(store, 'entry.solution_id IN (SELECT value FROM json_each(?))', JSON.stringify(ids));
}

/** The user's referenced solutions of one length and weight. */
export function referencesOfSize(store: Store, lattice: LatticeName, length: number, weight: number): LibraryEntry[] {
  return entriesWhere(store, "citation <> '' AND lattice = ? AND length = ? AND weight = ?", lattice, length, weight);
}

/** Empty unless this canonical spelling is one of the user's references. */
export function citationOfSpelling(store: Store, lattice: LatticeName, sequence: string, fold: string): string {
  const citation = store.statement<string>(
    `SELECT citation FROM solutions JOIN library_entries ON solution_id = id
     WHERE lattice = ? AND sequence = ? AND fold = ?`,
  );
  return citation.pluck().get(lattice, sequence, fold) ?? '';
}

/** The ids of the library's folds of one sequence, lowest first. */
export function keptOfSequence(store: Store, lattice: LatticeName, sequence: string): number[] {
  return store
    .statement<number>(
      `SELECT id FROM solutions JOIN library_entries ON solution_id = id WHERE lattice = ? AND sequence = ?
       ORDER BY energy, starred DESC, id`,
    )
    .pluck()
    .all(lattice, sequence);
}
