import type { settingsMethods } from '#shared/api/settings.ts';
import { keepDraft, keptDrafts } from '../../services/window-drafts.ts';
import { setThreads, threadSettings } from '../../services/window-threads.ts';
import type { Handlers } from './handler.ts';

export const settingsHandlers: Handlers<typeof settingsMethods> = {
  'drafts.list': (_, { workspace }) => keptDrafts(workspace),
  'drafts.keep': (_, { workspace, ...draft }) => keepDraft(workspace, draft),
  'settings.threads': threadSettings,
  'settings.setThreads': (workbench, { threads }) => setThreads(workbench, threads),
};
