import type { Contract } from '#shared/api/contract.ts';
import { compareHandlers } from '../compare/handlers.ts';
import { clusterHandlers } from '../cluster/handlers.ts';
import { experimentHandlers } from '../experiments/handlers.ts';
import { resultHandlers } from '../experiments/result-handlers.ts';
import { galleryHandlers } from '../gallery/handlers.ts';
import { instanceHandlers } from '../instances/handlers.ts';
import { libraryHandlers } from '../library/handlers.ts';
import { proofHandlers } from '../proofs/handlers.ts';
import { replicationHandlers } from '../replication/handlers.ts';
import { statusHandlers } from '../status.ts';
import { workspaceHandlers } from '../workspaces/workspaces.ts';
import { transferHandlers } from '../transfer/handlers.ts';
import { walkHandlers } from '../walks/handlers.ts';
import type { Handlers } from './handler.ts';

export const handlers: Handlers<Contract> = {
  ...statusHandlers,
  ...workspaceHandlers,
  ...instanceHandlers,
  ...transferHandlers,
  ...experimentHandlers,
  ...clusterHandlers,
  ...proofHandlers,
  ...resultHandlers,
  ...replicationHandlers,
  ...galleryHandlers,
  ...libraryHandlers,
  ...compareHandlers,
  ...walkHandlers,
};
