import {
  addEntry,
  libraryOverview,
  paperShelf,
  writeEntryText,
  deleteCollection,
  insertCollection,
  renameCollection,
  keepInLibrary,
  setLabel,
  undoLabel,
  removeFromLibrary,
} from '../../services/library/index.ts';
import type { libraryMethods } from '#shared/api/library.ts';
import type { Handlers } from './handler.ts';

export const libraryHandlers: Handlers<typeof libraryMethods> = {
  'library.overview': libraryOverview,
  'library.paper': paperShelf,
  'library.add': ({ store }, entry) => addEntry(store, entry),
  'library.keep': ({ store }, { ids }) => ({ added: store.write(() => keepInLibrary(store, ids)).length }),
  'library.label': ({ store }, { ids, label, on }) => store.write(() => setLabel(store, ids, label, on)),
  'library.undoLabel': ({ store }, { label, on, ...change }) => store.write(() => undoLabel(store, change, label, on)),
  'library.write': ({ store }, change) => ({ text: writeEntryText(store, change) }),
  'library.remove': ({ store }, { ids }) => removeFromLibrary(store, ids),
  'collections.create': ({ store }, { name }) => ({ collection: store.write(() => insertCollection(store, name)) }),
  'collections.rename': ({ store }, { collection, name }) =>
    store.write(() => renameCollection(store, collection, name)),
  'collections.delete': ({ store }, { collection }) => store.write(() => deleteCollection(store, collection)),
};
