import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { noInput, wholeNumber } from '../schemas.ts';
import { command } from './method.ts';

export interface ThreadSettings {
  /** What this window solves on. */
  threads: number;
  /** One for each core, within `most`. */
  usual: number;
  most: number;
}

export const threadCount = wholeNumber('The number of threads', 1, LIMITS.maxThreads);

export const settingsMethods = {
  'settings.threads': command(noInput).returns<ThreadSettings>(),
  /** Takes effect at once, and is remembered for later windows. Null means one for each core. */
  'settings.setThreads': command(z.object({ threads: threadCount.nullable() })).returns<ThreadSettings>(),
};
