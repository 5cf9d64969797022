import { command } from './method.ts';
import { noInput } from '../schemas.ts';

/** What a window polls. It asks its questions again when `file` or `revision` changes, whoever changed them. */
export interface Pulse {
  file: string;
  revision: string;
  /** Experiments that are queued or running, in any process. */
  activeExperiments: number;
  /** Likewise, fold tables and analyses. */
  activeTables: number;
  activeAnalyses: number;
  threads: number;
  appVersion: string;
  /** Why the queue had to stop, such as a full disk. */
  trouble: string | null;
}

export const statusMethods = {
  // A command, since only the queue's thread knows of trouble that could not be written down.
  'status.pulse': command(noInput).returns<Pulse>(),
};
