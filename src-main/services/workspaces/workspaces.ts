import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { badInput } from '#shared/errors.ts';
import { openStore } from '../../store/open-store.ts';
import { writeSnapshot } from '../../store/snapshot.ts';
import { explainFileError } from '../../store/store-errors.ts';
import type { Store } from '../../store/store.ts';
import { typedPath } from './browse.ts';

function checkIsFree(file: string): void {
  if (existsSync(file))
    throw badInput(`${file} is already there, and is never written over. Choose another name.`, { field: 'file' });
}

/** Makes sure that a workspace opens, and gives its real path. The host then moves to it. */
export function tryWorkspace(file: string, create: boolean): { file: string } {
  if (create) checkIsFree(file);
  else if (!existsSync(file)) throw badInput(`There is no file ${file}.`, { field: 'file' });
  const store = openStore(file);
  store.close();
  return { file: store.file };
}

/** The backup is itself a workspace, as this one was at one moment. */
export function backUp(store: Store, path: string): { file: string } {
  const file = typedPath(path);
  checkIsFree(file);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeSnapshot(store.file, file);
  } catch (error) {
    throw explainFileError(error, file);
  }
  return { file };
}
