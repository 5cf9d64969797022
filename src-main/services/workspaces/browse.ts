import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { WORKSPACE_EXTENSION, type FolderEntry, type FolderListing } from '#shared/api/workspace.ts';
import { badInput } from '#shared/errors.ts';
import { DATA_FOLDER } from '../../installation.ts';
import type { Store } from '../../store/store.ts';
import { isJobFolder } from '../job-folder.ts';

/** As a user types it in the window, where no shell expands the tilde. */
export function typedPath(path: string): string {
  return resolve(path.replace(/^~(?=$|[\\/])/, () => homedir()));
}

function kindOf(path: string): FolderEntry['kind'] | null {
  // False for a broken link, or where we may not look.
  if (!existsSync(path)) return null;
  if (statSync(path).isDirectory()) return isJobFolder(path) ? 'job' : 'folder';
  return path.endsWith(WORKSPACE_EXTENSION) ? 'workspace' : null;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    throw badInput(`${folder} is not a folder that can be read.`, { field: 'folder' });
  }
}

/** Folders and workspaces only. With no folder, the open workspace's, unless that is the hidden data folder. */
export function browseFolder(store: Store, wanted: string | null): FolderListing {
  const beside = dirname(store.file);
  const folder = wanted === null ? (beside === DATA_FOLDER ? homedir() : beside) : typedPath(wanted);
  const entries = namesIn(folder)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name): FolderEntry[] => {
      const path = join(folder, name);
      const kind = kindOf(path);
      return kind ? [{ name, path, kind }] : [];
    })
    .sort(
      (a, b) =>
        Number(a.kind === 'workspace') - Number(b.kind === 'workspace') ||
        a.name.localeCompare(b.name, 'en', { numeric: true }),
    );
  return { folder, parent: dirname(folder) === folder ? null : dirname(folder), separator: sep, entries };
}
