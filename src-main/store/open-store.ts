import Database from 'better-sqlite3';
import { accessSync, constants, mkdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SawfoldError } from '#shared/errors.ts';
import { APPLICATION_ID, formatVersionOf, migrate, MIGRATIONS, type Migration } from './migrations.ts';
import { isOnNetworkDrive } from './network-drive.ts';
import { headerOf, LOCK_WAIT_MS } from './snapshot.ts';
import { openSqlite } from './sqlite/open-sqlite.ts';
import { damagedMessage, explainFileError, readOnlyMessage } from './store-errors.ts';
import { Store } from './store.ts';

const JOURNAL_ATTEMPTS = 200;
/** Checking every page of a larger file would delay each start. SQLite still reports damage where it meets it. */
const MAX_CHECKED_BYTES = 32 * 2 ** 20;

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
}

/** False for an empty file too, which `openStore` would take. */
export function hasWorkspaceHeader(file: string): boolean {
  return headerOf(file).applicationId === APPLICATION_ID;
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

/** False if another connection is in the way. SQLite does not wait for the lock that this needs. */
function trySetJournal(database: Database.Database, isOnNetwork: boolean): boolean {
  try {
    database.pragma(`journal_mode = ${isOnNetwork ? 'DELETE' : 'WAL'}`);
  } catch (error) {
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY') return false;
    throw error;
  }
  // So that a run shown as finished outlives a power cut too. A rollback journal's removal is the commit, hence EXTRA.
  database.pragma(`synchronous = ${isOnNetwork ? 'EXTRA' : 'FULL'}`);
  // Spilling a large change to the file would shut readers out until its end, and not only while it commits.
  if (isOnNetwork) database.pragma('cache_spill = OFF');
  return true;
}

function connect(file: string, options: Database.Options = {}): Database.Database {
  const database = openSqlite(file, { timeout: LOCK_WAIT_MS, ...options });
  // On macOS, a plain fsync leaves the data in the drive's cache. Other systems ignore this.
  database.pragma('fullfsync = ON');
  return database;
}

/** Opens a workspace, creating or upgrading it as needed. */
export function openStore(path: string, migrations: readonly Migration[] = MIGRATIONS): Store {
  const file = resolve(path);
  let opened: Database.Database | undefined;
  try {
    const realFile = prepareFile(file);
    const isOnNetwork = isOnNetworkDrive(dirname(realFile));
    for (let attempt = 0; attempt < JOURNAL_ATTEMPTS; attempt++) {
      const database = (opened = connect(realFile));
      database.transaction(() => checkIsOurs(database, migrations.length))();
      if (attempt === 0 && statSync(realFile).size <= MAX_CHECKED_BYTES) checkUndamaged(database);
      if (trySetJournal(database, isOnNetwork)) {
        database.pragma('foreign_keys = ON');
        migrate(database, migrations);
        return new Store(database);
      }
      // Two processes that both want to leave the log would otherwise each wait for the other to close.
      database.close();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50 * Math.random());
    }
    throw new SawfoldError(
      'workspace',
      `Another program has ${file} open in a way that cannot be shared${isOnNetwork ? ' on a network drive' : ''}. Close it there, and try again.`,
    );
  } catch (error) {
    opened?.close();
    throw explainFileError(error, file);
  }
}

/** A further connection to a workspace that `openStore` holds open, for a thread that only reads. */
export function openReadingStore(file: string): Store {
  // Not `readonly`, which could not undo the half-written change of a killed process, and would fail until another did.
  const database = connect(file, { fileMustExist: true });
  database.pragma('query_only = ON');
  return new Store(database);
}
