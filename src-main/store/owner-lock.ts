// A process that runs experiments holds a lock on an empty file beside the workspace. The system drops the lock the
// moment the process ends, however it ends, so no clock or process id has to be trusted.
import type Database from 'better-sqlite3';
import { randomBytes } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { openSqlite } from './sqlite/open-sqlite.ts';
import { explainFileError } from './store-errors.ts';

function lockFile(workspace: string, owner: string): string {
  // Owners are read from the workspace, which may be anybody's, so they are not trusted as paths.
  return `${workspace}-owner-${owner.replace(/[^0-9a-f]/g, '')}`;
}

export class OwnerLock {
  readonly owner = randomBytes(6).toString('hex');
  readonly #holder: Database.Database;

  constructor(workspace: string) {
    try {
      this.#holder = openSqlite(lockFile(workspace, this.owner));
      this.#holder.pragma('journal_mode = MEMORY');
      this.#holder.exec('BEGIN EXCLUSIVE');
    } catch (error) {
      throw explainFileError(error, workspace);
    }
  }

  release(): void {
    this.#holder.close();
    rmSync(this.#holder.name, { force: true });
  }
}

export function isOwnerAlive(workspace: string, owner: string): boolean {
  const file = lockFile(workspace, owner);
  if (!existsSync(file)) return false;
  let probe: Database.Database | undefined;
  try {
    probe = openSqlite(file, { readonly: true, timeout: 0 });
    probe.pragma('schema_version');
    return false;
  } catch {
    // Locked, or another user's and unreadable; unless it was released just now.
    return existsSync(file);
  } finally {
    probe?.close();
  }
}

export function removeDeadOwnersLock(workspace: string, owner: string): void {
  rmSync(lockFile(workspace, owner), { force: true });
}
