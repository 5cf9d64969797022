import { entryTextSchemas, type libraryMethods } from '#shared/api/library.ts';
import { parseInput } from '#shared/api/schemas.ts';
import { timesFound } from '../../store/gallery/solution-reading.ts';
import {
  deleteCollection,
  insertCollection,
  listCollections,
  renameCollection,
} from '../../store/library/collections.ts';
import { keepInLibrary, replaceEntryText, setLabel, undoLabel } from '../../store/library/entry-editing.ts';
import { entriesOfSolutions } from '../../store/library/entry-reading.ts';
import { countEntries, listTags } from '../../store/library/entry-sets.ts';
import { addToLibrary, removeFromLibrary } from '../../store/library/entry-writing.ts';
import type { Handlers } from '../host/handler.ts';
import { PAPER_SOLUTIONS } from '../references.ts';
import { rescored, storedEquivalents } from './twins.ts';

export const libraryHandlers: Handlers<typeof libraryMethods> = {
  'library.overview': (store) => ({
    ...countEntries(store),
    collections: listCollections(store),
    tags: listTags(store),
  }),
  'library.paper': (store) =>
    PAPER_SOLUTIONS.map(({ figure, kind, instance, source, ...solution }) => ({
      ...rescored(solution),
      figure,
      name: instance ? `${instance} row, ${kind}` : kind[0].toUpperCase() + kind.slice(1),
      citation: source,
      times: storedEquivalents(store, solution).reduce((sum, { id }) => sum + timesFound(store, id), 0),
    })),
  'library.add': ({ store }, { solution, ...curation }) =>
    store.write(() => {
      const { ids, added } = addToLibrary(store, [{ ...rescored(solution), ...curation }]);
      return { entry: entriesOfSolutions(store, ids)[0], isNew: added > 0 };
    }),
  'library.keep': ({ store }, { ids }) => ({ added: store.write(() => keepInLibrary(store, ids)).length }),
  'library.label': ({ store }, { ids, label, on }) => store.write(() => setLabel(store, ids, label, on)),
  'library.undoLabel': ({ store }, { label, on, ...change }) => store.write(() => undoLabel(store, change, label, on)),
  'library.write': ({ store }, { solution, field, text: typed, was }) => {
    const text = parseInput(entryTextSchemas[field], typed);
    store.write(() => replaceEntryText(store, addToLibrary(store, [rescored(solution)]).ids[0], field, text, was));
    return { text };
  },
  'library.remove': ({ store }, { ids }) => removeFromLibrary(store, ids),
  'collections.create': ({ store }, { name }) => ({ collection: store.write(() => insertCollection(store, name)) }),
  'collections.rename': ({ store }, { collection, name }) =>
    store.write(() => renameCollection(store, collection, name)),
  'collections.delete': ({ store }, { collection }) => store.write(() => deleteCollection(store, collection)),
};
