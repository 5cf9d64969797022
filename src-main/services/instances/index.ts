export { instanceNames, listInstances, listSets, namesMatching, setNamed } from './listing.ts';
export { instanceNamed, instanceWithBest } from './lookup.ts';
export { instanceNameIn, instanceNameOf, sequencesWithNameLike } from './naming.ts';
export {
  addInstances,
  createInstance,
  freeName,
  mergeInstances,
  removeInstance,
  removeInstances,
  renameInstance,
  restoreInstances,
  updateInstance,
} from './saving.ts';
export { addToSet, keepSetOfFile, renameSet, takeOutOfSet } from './sets.ts';
export { workOnSequence } from './work.ts';
