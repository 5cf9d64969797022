import { z } from 'zod';
import { command, query } from './method.ts';
import { noInput, pathSchema } from '../schemas.ts';

export const WORKSPACE_EXTENSION = '.sawfold';

export interface FolderEntry {
  name: string;
  path: string;
  /** `job`: a job folder for a cluster. */
  kind: 'folder' | 'job' | 'workspace';
}

export interface FolderListing {
  folder: string;
  parent: string | null;
  separator: string;
  entries: FolderEntry[];
}

export const workspaceMethods = {
  /** Moves the window to another workspace. Experiments that it was running are left to be resumed. */
  'workspace.open': command(z.object({ file: pathSchema, create: z.boolean().default(false) })).returns<{
    file: string;
  }>(),
  /** Latest first. */
  'workspace.recent': query(noInput).returns<string[]>(),
  /** A query, since it only reads the workspace, and so runs go on being stored meanwhile. */
  'workspace.backUp': query(z.object({ file: pathSchema })).returns<{ file: string }>(),
  /** A browser's own file picker gives no paths, and through a tunnel it would show the wrong machine. */
  'workspace.browse': query(z.object({ folder: pathSchema.nullable() })).returns<FolderListing>(),
};
