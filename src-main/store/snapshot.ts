import {
  chmodSync,
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdtempSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { SawfoldError } from '#shared/errors.ts';
import { openSqlite } from './sqlite/open-sqlite.ts';
import { explainFileError } from './store-errors.ts';

/** Long enough to wait out another process's large import or merge. */
export const LOCK_WAIT_MS = 120_000;

/** From an SQLite file's first bytes. Closing a file drops this process's locks on it, so it may not be open. */
export function headerOf(file: string): { applicationId: number; hasRollbackJournal: boolean } {
  const [header, descriptor] = [Buffer.alloc(100), openSync(file, 'r')];
  try {
    readSync(descriptor, header, 0, header.length, 0);
  } finally {
    closeSync(descriptor);
  }
  return { applicationId: header.readUInt32BE(68), hasRollbackJournal: header[18] === 1 };
}

/** Copies a database as it is at one moment, while others may write to it. The copy appears whole or not at all. */
export function writeSnapshot(source: string, destination: string): void {
  const partial = `${destination}.${process.pid}.partial`;
  // A connection of its own, since VACUUM cannot run inside the caller's transaction.
  const database = openSqlite(source, { readonly: true, timeout: LOCK_WAIT_MS });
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

function copyAtOneMoment(file: string, copy: string): void {
  // A log beside it means that it is open, or that its process was killed: the latest runs are in the log.
  // With a rollback journal nothing shows that it is open, and only SQLite's lock keeps a writer out meanwhile.
  if (!existsSync(`${file}-wal`) && !headerOf(file).hasRollbackJournal) return copyFileSync(file, copy);
  try {
    writeSnapshot(file, copy);
  } catch (error) {
    if (!(error instanceof Database.SqliteError) || error.code !== 'SQLITE_READONLY_ROLLBACK') throw error;
    // Its process was killed in mid-commit. Opening the copy undoes that commit.
    copyFileSync(`${file}-journal`, `${copy}-journal`);
    copyFileSync(file, copy);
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
      copyAtOneMoment(realpathSync(file), copy);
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
