import type { clusterMethods } from '#shared/api/cluster.ts';
import type { Handlers } from './handler.ts';
import { typedPath, mergeWorkspaces } from '../../services/workspaces/index.ts';
import { saveJob } from '../../services/cluster/index.ts';

export const clusterHandlers: Handlers<typeof clusterMethods> = {
  'cluster.saveJob': (workbench, { work, folder, tasks }) => saveJob(workbench, work, typedPath(folder), tasks),
  'cluster.merge': ({ store }, { paths }) => mergeWorkspaces(store, paths.map(typedPath)),
};
