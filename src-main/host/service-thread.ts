// The entry of the threads that answer the window: one that writes, and a few that read.
import { Piscina } from 'piscina';
import type { MethodName } from '#shared/api/contract.ts';
import { toErrorData, type ErrorData } from '#shared/errors.ts';
import { openReadingStore } from '../store/open-store.ts';
import type { Store } from '../store/store.ts';
import { Workbench, type WorkbenchOptions } from '../services/workbench.ts';
import { answer } from './answer.ts';

export interface ServiceCall {
  method: MethodName;
  inputJson: string;
}

const options = Piscina.workerData as WorkbenchOptions;
let workbench: Workbench | undefined;
let readingStore: Store | undefined;

function openedWorkbench(): Workbench {
  return (workbench ??= new Workbench(options));
}

/** Gives the workspace's real path. The error is returned, since a thrown one would lose its code on the way. */
export function open(): string | ErrorData {
  try {
    return openedWorkbench().store.file;
  } catch (error) {
    return toErrorData(error);
  }
}

export function command({ method, inputJson }: ServiceCall): Promise<string> {
  return answer(openedWorkbench(), method, inputJson);
}

export function query({ method, inputJson }: ServiceCall): Promise<string> {
  readingStore ??= openReadingStore(options.file);
  return answer({ store: readingStore }, method, inputJson);
}

export async function close(): Promise<void> {
  await workbench?.close();
}
