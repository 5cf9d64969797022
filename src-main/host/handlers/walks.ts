import { replayOf, walkOfRun } from '../../services/walks/index.ts';
import type { walkMethods } from '#shared/api/walks.ts';
import type { Handlers } from './handler.ts';

export const walkHandlers: Handlers<typeof walkMethods> = {
  'walks.ofRun': (store, { experiment, run }) => walkOfRun(store, experiment, run),
  'walks.overview': (_, { walk }) => replayOf(walk).overview(),
  'walks.page': (_, { walk, page }) => replayOf(walk).page(page),
};
