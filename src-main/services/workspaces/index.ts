export { prepareSqlite } from '../../store/sqlite/open-sqlite.ts';
export { browseFolder, typedPath } from './browse.ts';
export { DEFAULT_WORKSPACE } from './data-folder.ts';
export { mergeWorkspaces } from './merge.ts';
export { recentWorkspaces, rememberWorkspace } from './recent.ts';
export { backUp, tryWorkspace } from './workspaces.ts';
