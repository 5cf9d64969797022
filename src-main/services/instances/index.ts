export { instanceNamed, listInstances } from './lookup.ts';
export { addInstances, createInstance, freeName, removeInstance, renameInstance, updateInstance } from './saving.ts';
