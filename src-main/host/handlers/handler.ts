import type { z } from 'zod';
import type { Method } from '#shared/api/method.ts';
import type { Store } from '../../store/store.ts';
import type { Workbench } from '../../services/workbench.ts';

/** A method that returns null may simply return nothing. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Result<M extends Method> = [Required<M>['output']] extends [null] ? void : Required<M>['output'];

type Handler<M extends Method> = M['kind'] extends 'query'
  ? (store: Store, input: z.output<M['input']>) => Result<M> | Promise<Result<M>>
  : (workbench: Workbench, input: z.output<M['input']>) => Result<M> | Promise<Result<M>>;

/** What a group of the contract's methods do. A query sees the store at one moment, until its first await, and cannot write. */
export type Handlers<Methods extends Record<string, Method>> = { [Name in keyof Methods]: Handler<Methods[Name]> };
