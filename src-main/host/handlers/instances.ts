import type { instanceMethods } from '#shared/api/instances.ts';
import type { Handlers } from './handler.ts';
import {
  addToSet,
  createInstance,
  freeName,
  instanceNames,
  instanceWithBest,
  listInstances,
  listSets,
  removeInstance,
  removeInstances,
  renameInstance,
  renameSet,
  restoreInstances,
  takeOutOfSet,
  updateInstance,
  workOnSequence,
} from '../../services/instances/index.ts';

export const instanceHandlers: Handlers<typeof instanceMethods> = {
  'instances.list': (store, { limit, ...filter }) => listInstances(store, filter, limit),
  'instances.names': instanceNames,
  'instances.get': (store, { name }) => instanceWithBest(store, name),
  'instances.work': workOnSequence,
  'instances.freeName': (store, { name }) => freeName(store, name),
  'instances.create': ({ store }, instance) => {
    createInstance(store, instance);
    return { name: instance.name };
  },
  'instances.update': ({ store }, instance) => updateInstance(store, instance),
  'instances.rename': ({ store }, { name, newName }) => {
    renameInstance(store, name, newName);
    return { name: newName };
  },
  'instances.delete': ({ store }, { name }) => removeInstance(store, name),
  'instances.remove': ({ store }, { names }) => removeInstances(store, names),
  'instances.restore': ({ store }, removed) => void restoreInstances(store, removed),
  'sets.list': listSets,
  'sets.add': ({ store }, { name, members }) => ({ name: addToSet(store, name, members) }),
  'sets.takeOut': ({ store }, { name, members }) => takeOutOfSet(store, name, members),
  'sets.rename': ({ store }, { name, newName }) => renameSet(store, name, newName),
};
