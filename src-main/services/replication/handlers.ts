import type { replicationMethods } from '#shared/api/replication.ts';
import type { Handlers } from '../host/handler.ts';
import { forecastReplication } from './forecast.ts';
import { paperFiguresFor, replicationResult } from './result.ts';
import { replicationStudies, startReplication } from './start.ts';

export const replicationHandlers: Handlers<typeof replicationMethods> = {
  'replication.forecast': forecastReplication,
  'replication.start': startReplication,
  'replication.studies': (store) => replicationStudies(store),
  'replication.paperFigures': (_, search) => paperFiguresFor(search),
  'replication.result': (store, { part, study }) => replicationResult(store, part, study),
};
