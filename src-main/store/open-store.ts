import Database from 'better-sqlite3';
import { accessSync, closeSync, constants, mkdirSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SawfoldError } from '#shared/errors.ts';
import { APPLICATION_ID, formatVersionOf, migrate, MIGRATIONS, type Migration } from './migrations.ts';
import { damagedMessage, explainFileError, readOnlyMessage } from './store-errors.ts';
import { Store } from './store.ts';

/** Long enough to wait out another process's large import or merge. */
const LOCK_WAIT_MS = 120_000;
/** Checking every page of a larger file would delay each start. SQLite still reports damage where it meets it. */
const MAX_CHECKED_BYTES = 32 * 2 ** 20;
/** In the header of an SQLite file. */
const APPLICATION_ID_OFFSET = 68;

/** Gives the file's real path, so that every process looks for owners' locks in the same place. */
function prepareFile(file: string): string {
  const found = statSync(file, { throwIfNoEntry: false });
  if (!found) {
    mkdirSync(dirname(file), { recursive: true });
    return join(realpathSync(dirname(file)), basename(file));
  }
  if (!found.isFile()) throw new SawfoldError('workspace', `${file} is not a file. A workspace is one file.`);
  // The mode is read as well as tried, so that root too leaves a protected file alone.
  if ((found.mode & 0o222) === 0) throw new SawfoldError('workspace', readOnlyMessage(file));
  accessSync(file, constants.W_OK);
  return realpathSync(file);
}

/** Only reads, so that a file which is refused stays as it was. */
function checkIsOurs(database: Database.Database, newestFormat: number): void {
  const file = database.name;
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    if (database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined && formatVersionOf(database) === 0) return;
    throw new SawfoldError(
      'workspace',
      `${file} is another program's SQLite file, not a Sawfold workspace. It has not been changed.`,
    );
  }
  const format = formatVersionOf(database);
  if (format > newestFormat) {
    throw new SawfoldError(
      'workspace',
      `${file} has format version ${format}, from a newer Sawfold. This one reads up to version ${newestFormat}, so update it. The file has not been changed.`,
    );
  }
  if (statSync(file).size <= MAX_CHECKED_BYTES) checkUndamaged(database);
}

/** False for an empty file too, which `openStore` would take. Closing a file drops its locks, so it may not be open. */
export function hasWorkspaceHeader(file: string): boolean {
  const [id, descriptor] = [Buffer.alloc(4), openSync(file, 'r')];
  try {
    readSync(descriptor, id, 0, id.length, APPLICATION_ID_OFFSET);
  } finally {
    closeSync(descriptor);
  }
  return id.readUInt32BE() === APPLICATION_ID;
}

export function checkUndamaged(database: Database.Database): void {
  const file = database.name;
  try {
    if (database.pragma('quick_check(1)', { simple: true }) === 'ok') return;
  } catch (error) {
    throw explainFileError(error, file);
  }
  throw new SawfoldError('workspace', damagedMessage(file));
}

/** SQLite does not wait for the lock that this needs, and two processes may be creating one workspace. */
function switchToWal(database: Database.Database): void {
  for (let attempt = 0; ; attempt++) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (attempt === 200 || !(error instanceof Database.SqliteError) || error.code !== 'SQLITE_BUSY') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);
    }
  }
}

/** Opens a workspace, creating or upgrading it as needed. */
export function openStore(path: string, migrations: readonly Migration[] = MIGRATIONS): Store {
  const file = resolve(path);
  let opened: Database.Database | undefined;
  try {
    const database = (opened = new Database(prepareFile(file), { timeout: LOCK_WAIT_MS }));
    database.transaction(() => checkIsOurs(database, migrations.length))();
    switchToWal(database);
    // FULL, so that a run shown as finished outlives a power cut too.
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    migrate(database, migrations);
    return new Store(database);
  } catch (error) {
    opened?.close();
    throw explainFileError(error, file);
  }
}

/** A further connection to a workspace that `openStore` holds open, for a thread that only reads. */
export function openReadingStore(file: string): Store {
  return new Store(new Database(file, { readonly: true, timeout: LOCK_WAIT_MS }));
}
