// The one contract between the window and the main process. Both transports carry it as the same JSON text.
import type { z } from 'zod';
import { fromErrorData, toErrorData, type ErrorData } from '../errors.ts';
import { analysisMethods } from './analyses.ts';
import { compareRunsMethods } from './compare-runs.ts';
import { compareSolutionsMethods } from './compare-solutions.ts';
import { clusterMethods } from './cluster.ts';
import { experimentMethods } from './experiments.ts';
import { foldTableMethods } from './fold-tables.ts';
import { figureMethods } from './figures.ts';
import { galleryMethods } from './gallery.ts';
import { instanceMethods } from './instances.ts';
import { libraryMethods } from './library.ts';
import { proofMethods } from './proofs.ts';
import { replicationMethods } from './replication.ts';
import { resultMethods } from './results.ts';
import { settingsMethods } from './settings.ts';
import { statusMethods } from './status.ts';
import { workspaceMethods } from './workspace.ts';
import { transferMethods } from './transfer.ts';
import { walkMethods } from './walks.ts';

export const contract = {
  ...statusMethods,
  ...settingsMethods,
  ...workspaceMethods,
  ...instanceMethods,
  ...transferMethods,
  ...figureMethods,
  ...experimentMethods,
  ...clusterMethods,
  ...proofMethods,
  ...foldTableMethods,
  ...analysisMethods,
  ...resultMethods,
  ...replicationMethods,
  ...galleryMethods,
  ...libraryMethods,
  ...compareRunsMethods,
  ...compareSolutionsMethods,
  ...walkMethods,
};

export type Contract = typeof contract;
export type MethodName = keyof Contract;
export type InputOf<Name extends MethodName> = z.input<Contract[Name]['input']>;
export type OutputOf<Name extends MethodName> = Required<Contract[Name]>['output'];

export type Reply = { ok: true; value: unknown } | { ok: false; error: ErrorData };

/** Takes a method's name and its input as JSON, and gives a `Reply` as JSON. */
export type Transport = (method: string, inputJson: string) => Promise<string>;

export type Call = <Name extends MethodName>(method: Name, input: InputOf<Name>) => Promise<OutputOf<Name>>;

export function isMethodName(name: string): name is MethodName {
  return Object.hasOwn(contract, name);
}

/** The `Reply` to a call that failed, as JSON. */
export function failureReply(error: unknown): string {
  return JSON.stringify({ ok: false, error: toErrorData(error) } satisfies Reply);
}

/** The typed side of a transport. A failure is thrown as a `SawfoldError`. */
export function callThrough(transport: Transport): Call {
  return async (method, input) => {
    const reply = JSON.parse(await transport(method, JSON.stringify(input))) as Reply;
    if (!reply.ok) throw fromErrorData(reply.error);
    return reply.value as OutputOf<typeof method>;
  };
}
