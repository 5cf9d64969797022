import type { workspaceMethods } from '#shared/api/workspace.ts';
import { browseFolder, typedPath, recentWorkspaces, backUp, tryWorkspace } from '../../services/workspaces/index.ts';
import type { Handlers } from './handler.ts';

export const workspaceHandlers: Handlers<typeof workspaceMethods> = {
  'workspace.open': (_, { file, create }) => tryWorkspace(typedPath(file), create),
  'workspace.recent': () => recentWorkspaces(),
  'workspace.backUp': (store, { file }) => backUp(store, file),
  'workspace.browse': (store, { folder }) => browseFolder(store, folder),
};
