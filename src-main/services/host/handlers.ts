import type { Contract } from '#shared/api/contract.ts';
import { experimentHandlers } from '../experiments/handlers.ts';
import { statusHandlers } from '../status.ts';
import type { Handlers } from './handler.ts';

export const handlers: Handlers<Contract> = {
  ...statusHandlers,
  ...experimentHandlers,
};
