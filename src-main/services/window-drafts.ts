// What was typed in a window and not saved. It is kept in the data folder: a browser's storage is lost when the port
// changes, and the workspace may be shared, or be the very thing that cannot be written.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { keptDraftSchema, type KeptDraft } from '#shared/api/settings.ts';
import { messageOf, SawfoldError } from '#shared/errors.ts';
import { DATA_FOLDER } from '../installation.ts';

const nameFor = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32);
const folderOf = (workspace: string): string => join(DATA_FOLDER, 'drafts', nameFor(workspace));

export function keptDrafts(workspace: string): KeptDraft[] {
  const folder = folderOf(workspace);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  return names.flatMap((name) => {
    try {
      return keptDraftSchema.parse(JSON.parse(readFileSync(join(folder, name), 'utf8')));
    } catch {
      // Another window has just dropped it, or it is damaged. Neither may hide the others.
      return [];
    }
  });
}

/** A file a draft, so that two windows do not write over each other's. */
export async function keepDraft(workspace: string, draft: KeptDraft): Promise<void> {
  const file = join(folderOf(workspace), `${nameFor(draft.key)}.json`);
  try {
    if (draft.value === null) return rmSync(file, { force: true });
    mkdirSync(folderOf(workspace), { recursive: true, mode: 0o700 });
    await writeFileAtomic(file, JSON.stringify(draft));
  } catch (error) {
    throw new SawfoldError('failed', `Unsaved edits cannot be kept in ${DATA_FOLDER}: ${messageOf(error)}`);
  }
}
