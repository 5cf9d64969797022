import type { statusMethods } from '#shared/api/status.ts';
import { messageOf } from '#shared/errors.ts';
import { APP_VERSION } from '../../installation.ts';
import { countLiveClaims } from '../../services/experiments/index.ts';
import type { Handlers } from './handler.ts';

export const statusHandlers: Handlers<typeof statusMethods> = {
  'status.pulse': ({ store, pool, queue }) => {
    const [activeExperiments, activeTables] = [countLiveClaims(store), countLiveClaims(store, 'foldTable')];
    const activeAnalyses = countLiveClaims(store, 'analysis');
    return {
      file: store.file,
      // A process that dies writes nothing, yet its experiments change state.
      revision: `${store.revision()}.${activeExperiments + activeTables + activeAnalyses}`,
      activeExperiments,
      activeTables,
      activeAnalyses,
      threads: pool.threads,
      appVersion: APP_VERSION,
      trouble: queue.trouble === null ? null : messageOf(queue.trouble),
    };
  },
};
