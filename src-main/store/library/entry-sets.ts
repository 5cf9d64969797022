// Which solutions the library holds, as lists of ids.
import type { LibraryOverview, TagUse } from '#shared/api/library.ts';
import { readColumns } from '../columns.ts';
import type { Store } from '../store.ts';

function idsOf(store: Store, source: string, ...values: unknown[]): number[] {
  return readColumns(store, ['solution_id'], source, ...values)[0];
}

const ORDER_SQL = { added: 'added_at', name: "name = '', name COLLATE NOCASE" };

export function curatedIds(store: Store, order: keyof typeof ORDER_SQL = 'added'): number[] {
  return idsOf(store, `(SELECT solution_id FROM library_entries ORDER BY ${ORDER_SQL[order]}, solution_id)`);
}

export function starredIds(store: Store): number[] {
  return idsOf(store, 'library_entries WHERE starred');
}

export function referencedIds(store: Store): number[] {
  return idsOf(store, "library_entries WHERE citation <> ''");
}

export function taggedIds(store: Store, tag: string): number[] {
  return idsOf(store, 'library_tags WHERE tag = ?', tag);
}

export function memberIds(store: Store, collection: number): number[] {
  return idsOf(store, 'collection_members WHERE collection_id = ?', collection);
}

/** LIKE ignores case in ASCII only, so a text with other letters is matched in each case, letter by letter. */
function matchOf(text: string): { operator: string; pattern: string } {
  const cases = (letter: string): string[] => [letter.toLowerCase(), letter.toUpperCase()];
  if (/^[ -~]*$/.test(text))
    return { operator: "LIKE @pattern ESCAPE '\\'", pattern: `%${text.replace(/[\\%_]/g, '\\$&')}%` };
  const glob = text.replace(
    /[*?[]|\p{L}/gu,
    (one) =>
      `[${one}${cases(one)
        .filter(({ length }) => length === 1)
        .join('')}]`,
  );
  return { operator: 'GLOB @pattern', pattern: `*${glob}*` };
}

/** The entries that have a text in their name, note, citation or a tag, in either case. */
export function idsMentioning(store: Store, text: string): number[] {
  const { operator, pattern } = matchOf(text);
  return [
    ...idsOf(store, `library_entries WHERE name ${operator} OR note ${operator} OR citation ${operator}`, { pattern }),
    ...idsOf(store, `library_tags WHERE tag ${operator}`, { pattern }),
  ];
}

export function listTags(store: Store): TagUse[] {
  return store
    .statement<TagUse>('SELECT tag, count(*) AS size FROM library_tags GROUP BY tag ORDER BY tag COLLATE NOCASE')
    .all();
}

type EntryCounts = Omit<LibraryOverview, 'collections' | 'tags'>;

export function countEntries(store: Store): EntryCounts {
  return store
    .statement(
      `SELECT (SELECT count(*) FROM library_entries) AS entries,
         (SELECT count(*) FROM library_entries WHERE starred) AS starred,
         (SELECT count(*) FROM library_entries WHERE citation <> '') AS referenced,
         (SELECT coalesce(sum(twins), 0) FROM (
            SELECT count(*) AS twins FROM library_entries CROSS JOIN solutions ON id = solution_id
            GROUP BY reversal_class HAVING twins > 1)) AS duplicates`,
    )
    .get() as EntryCounts;
}
