import {
  chmodSync,
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdtempSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { SawfoldError } from '#shared/errors.ts';
import { explainFileError } from './store-errors.ts';

/** Copies a database as it is at one moment, while others may write to it. The copy appears whole or not at all. */
export function writeSnapshot(source: string, destination: string): void {
  const partial = `${destination}.${process.pid}.partial`;
  // A connection of its own, since VACUUM cannot run inside the caller's transaction.
  const database = new Database(source, { readonly: true });
  try {
    database.prepare('VACUUM INTO ?').run(partial);
    const descriptor = openSync(partial, 'r+');
    fsyncSync(descriptor);
    closeSync(descriptor);
    renameSync(partial, destination);
  } finally {
    database.close();
    rmSync(partial, { force: true });
  }
}

/** Lends a private copy of somebody's workspace, which may be upgraded freely while theirs is never written to. */
export function withCopyOf<Result>(file: string, use: (copy: string) => Result): Result {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new SawfoldError('not-found', `There is no file ${file}.`);
  const folder = mkdtempSync(join(tmpdir(), 'sawfold-'));
  const copy = join(folder, 'copy.sawfold');
  try {
    try {
      // A log beside it means that it is open, or that its process was killed: the latest runs are in the log.
      if (existsSync(`${realpathSync(file)}-wal`)) writeSnapshot(file, copy);
      else copyFileSync(file, copy);
      chmodSync(copy, 0o600);
    } catch (error) {
      throw explainFileError(error, file);
    }
    return use(copy);
  } catch (error) {
    // The user knows the file by its own name.
    if (error instanceof SawfoldError) error.message = error.message.replaceAll(copy, file);
    throw error;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
