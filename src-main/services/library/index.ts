export { deleteCollection, insertCollection, renameCollection } from '../../store/library/collections.ts';
export { keepInLibrary, setLabel, undoLabel } from '../../store/library/entry-editing.ts';
export { removeFromLibrary } from '../../store/library/entry-writing.ts';
export { addEntry, libraryOverview, paperShelf, writeEntryText } from './curating.ts';
export { paperIds, publicationOf } from './published.ts';
export { rescored, storedEquivalents, type StoredEquivalent } from './twins.ts';
