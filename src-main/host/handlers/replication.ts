import type { replicationMethods } from '#shared/api/replication.ts';
import type { Handlers } from './handler.ts';
import {
  forecastReplication,
  paperFiguresFor,
  replicationResult,
  replicationStudies,
  startReplication,
} from '../../services/replication/index.ts';

export const replicationHandlers: Handlers<typeof replicationMethods> = {
  'replication.forecast': forecastReplication,
  'replication.start': startReplication,
  'replication.studies': (store) => replicationStudies(store),
  'replication.paperFigures': (_, search) => paperFiguresFor(search),
  'replication.result': (store, { part, study }) => replicationResult(store, part, study),
};
