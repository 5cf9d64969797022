import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { noInput, wholeNumber } from '../schemas.ts';
import { command, query } from './method.ts';

export interface ThreadSettings {
  /** What this window solves on. */
  threads: number;
  /** One for each core, within `most`. */
  usual: number;
  most: number;
}

export const threadCount = wholeNumber('The number of threads', 1, LIMITS.maxThreads);

/** Something typed and not saved. Its value is the window's own business, and null for none. */
export const keptDraftSchema = z.object({ key: z.string(), value: z.record(z.string(), z.unknown()).nullable() });
export type KeptDraft = z.output<typeof keptDraftSchema>;

/** Named by the window, whose last edits may arrive after another workspace was opened. */
const ofWorkspace = { workspace: z.string() };

export const settingsMethods = {
  'drafts.list': query(z.object(ofWorkspace)).returns<KeptDraft[]>(),
  'drafts.keep': command(keptDraftSchema.extend(ofWorkspace)).returns<null>(),
  'settings.threads': command(noInput).returns<ThreadSettings>(),
  /** Takes effect at once, and is remembered for later windows. Null means one for each core. */
  'settings.setThreads': command(z.object({ threads: threadCount.nullable() })).returns<ThreadSettings>(),
};
