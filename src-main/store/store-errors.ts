import Database from 'better-sqlite3';
import { SawfoldError } from '#shared/errors.ts';

const KEPT = 'What was stored before is safe.';

/** By the start of the error's code, from SQLite or from the file system. */
const EXPLANATIONS: [code: RegExp, explain: (file: string) => string][] = [
  [
    /^(SQLITE_FULL|ENOSPC|EDQUOT)/,
    (file) => `The disk that holds ${file} is full. ${KEPT} Free some space and try again.`,
  ],
  [
    /^SQLITE_IOERR_\w*LOCK/,
    (file) => `The file system that holds ${file} has no working file locks. Keep the workspace on one that has.`,
  ],
  [/^SQLITE_IOERR/, (file) => `The disk that holds ${file} is full, over its quota or failing. ${KEPT}`],
  [/^(SQLITE_READONLY|SQLITE_PERM|EACCES|EPERM|EROFS)/, readOnlyMessage],
  [/^SQLITE_CORRUPT/, damagedMessage],
  [
    /^SQLITE_NOTADB/,
    (file) => `${file} is not a Sawfold workspace, or is damaged at its start. It has not been changed.`,
  ],
  [
    /^SQLITE_(BUSY|LOCKED)/,
    (file) => `Another program has kept ${file} locked for too long. Try again when it has finished.`,
  ],
  [
    /^(SQLITE_CANTOPEN|ENOTDIR|EEXIST)/,
    (file) => `${file} cannot be opened. Check its folder, and that you may write there.`,
  ],
];

export function readOnlyMessage(file: string): string {
  return `${file} or its folder is read-only. Make it writable, or work on a copy.`;
}

export function damagedMessage(file: string): string {
  return `${file} is damaged. Open a backup, or try SQLite's .recover command on a copy.`;
}

/** Puts a failure of the workspace's file into the user's terms. Any other error is returned as it is. */
export function explainFileError(error: unknown, file: string): unknown {
  if (!(error instanceof Error) || error instanceof SawfoldError || !('code' in error)) return error;
  const explanation = EXPLANATIONS.find(([code]) => code.test(String(error.code)));
  return explanation ? new SawfoldError('workspace', explanation[1](file)) : error;
}

/** For errors from work that touches other files too, where only SQLite's are sure to concern the workspace. */
export function explainSqliteError(error: unknown, file: string): unknown {
  return error instanceof Database.SqliteError ? explainFileError(error, file) : error;
}
