import type { instanceMethods } from '#shared/api/instances.ts';
import type { Handlers } from './handler.ts';
import {
  instanceNamed,
  listInstances,
  createInstance,
  freeName,
  removeInstance,
  renameInstance,
  updateInstance,
} from '../../services/instances/index.ts';

export const instanceHandlers: Handlers<typeof instanceMethods> = {
  'instances.list': (store, { search, limit }) => listInstances(store, search, limit),
  'instances.get': (store, { name }) => instanceNamed(store, name),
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
};
