import type { clusterMethods } from '#shared/api/cluster.ts';
import type { Handlers } from '../host/handler.ts';
import { typedPath } from '../workspaces/browse.ts';
import { mergeWorkspaces } from './merge.ts';
import { saveJob } from './save-job.ts';

export const clusterHandlers: Handlers<typeof clusterMethods> = {
  'cluster.saveJob': (workbench, { work, folder, tasks }) => saveJob(workbench, work, typedPath(folder), tasks),
  'cluster.merge': ({ store }, { paths }) => mergeWorkspaces(store, paths.map(typedPath)),
};
