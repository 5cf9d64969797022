import type { settingsMethods } from '#shared/api/settings.ts';
import { setThreads, threadSettings } from '../../services/window-threads.ts';
import type { Handlers } from './handler.ts';

export const settingsHandlers: Handlers<typeof settingsMethods> = {
  'settings.threads': threadSettings,
  'settings.setThreads': (workbench, { threads }) => setThreads(workbench, threads),
};
