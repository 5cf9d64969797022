export { partsOfKind } from './designs.ts';
export { forecastReplication } from './forecast.ts';
export { paperFiguresFor, replicationResult } from './result.ts';
export { replicationStudies, startReplication } from './start.ts';
