import type { Contract } from '#shared/api/contract.ts';
import { analysisHandlers } from './analyses.ts';
import { compareHandlers } from './compare.ts';
import { clusterHandlers } from './cluster.ts';
import { experimentHandlers } from './experiments.ts';
import { resultHandlers } from './results.ts';
import { foldTableHandlers } from './fold-tables.ts';
import { figureHandlers } from './figures.ts';
import { galleryHandlers } from './gallery.ts';
import { instanceHandlers } from './instances.ts';
import { libraryHandlers } from './library.ts';
import { proofHandlers } from './proofs.ts';
import { replicationHandlers } from './replication.ts';
import { settingsHandlers } from './settings.ts';
import { statusHandlers } from './status.ts';
import { workspaceHandlers } from './workspaces.ts';
import { transferHandlers } from './transfer.ts';
import { walkHandlers } from './walks.ts';
import type { Handlers } from './handler.ts';

export const handlers: Handlers<Contract> = {
  ...statusHandlers,
  ...settingsHandlers,
  ...workspaceHandlers,
  ...instanceHandlers,
  ...transferHandlers,
  ...figureHandlers,
  ...experimentHandlers,
  ...clusterHandlers,
  ...proofHandlers,
  ...foldTableHandlers,
  ...analysisHandlers,
  ...resultHandlers,
  ...replicationHandlers,
  ...galleryHandlers,
  ...libraryHandlers,
  ...compareHandlers,
  ...walkHandlers,
};
