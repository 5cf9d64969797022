import type { z } from 'zod';
import type { Store } from '../../store/store.ts';
import { entryTextSchemas, type libraryMethods } from '#shared/api/library.ts';
import { parseInput } from '#shared/schemas.ts';
import { timesFound } from '../../store/gallery/solution-reading.ts';
import { listCollections } from '../../store/library/collections.ts';
import { replaceEntryText } from '../../store/library/entry-editing.ts';
import { entriesOfSolutions } from '../../store/library/entry-reading.ts';
import { countEntries, listTags } from '../../store/library/entry-sets.ts';
import { addToLibrary } from '../../store/library/entry-writing.ts';
import { PAPER_SOLUTIONS } from '../references.ts';
import { rescored, storedEquivalents } from './twins.ts';

type Methods = typeof libraryMethods;
type Input<Name extends keyof Methods> = z.output<Methods[Name]['input']>;
type Output<Name extends keyof Methods> = Required<Methods[Name]>['output'];

export function libraryOverview(store: Store): Output<'library.overview'> {
  return { ...countEntries(store), collections: listCollections(store), tags: listTags(store) };
}

export function paperShelf(store: Store): Output<'library.paper'> {
  return PAPER_SOLUTIONS.map(({ figure, kind, instance, source, ...solution }) => ({
    ...rescored(solution),
    figure,
    name: instance ? `${instance} row, ${kind}` : kind[0].toUpperCase() + kind.slice(1),
    citation: source,
    times: storedEquivalents(store, solution).reduce((sum, { id }) => sum + timesFound(store, id), 0),
  }));
}

export function addEntry(store: Store, { solution, ...curation }: Input<'library.add'>): Output<'library.add'> {
  return store.write(() => {
    const { ids, added } = addToLibrary(store, [{ ...rescored(solution), ...curation }]);
    return { entry: entriesOfSolutions(store, ids)[0], isNew: added > 0 };
  });
}

/** Gives the text as it was stored. */
export function writeEntryText(store: Store, { solution, field, text: typed, was }: Input<'library.write'>): string {
  const text = parseInput(entryTextSchemas[field], typed);
  store.write(() => replaceEntryText(store, addToLibrary(store, [rescored(solution)]).ids[0], field, text, was));
  return text;
}
