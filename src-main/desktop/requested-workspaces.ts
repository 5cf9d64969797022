import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { WORKSPACE_EXTENSION } from '#shared/api/workspace.ts';
import { DEFAULT_WORKSPACE } from '../services/workspaces/index.ts';

/** A scheme has two letters or more, and a drive has one. */
const isUrl = (name: string): boolean => /^(file:|[a-z][a-z\d+.-]+:\/)\/?/i.test(name);

/**
 * From --workspace, or from files that were double-clicked, which a Linux desktop may give as URLs. Chromium's own
 * switches are passed over.
 */
export function requestedWorkspaces(): string[] {
  const options = { workspace: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args: process.argv.slice(1), options, strict: false });
  const named =
    typeof values.workspace === 'string'
      ? [values.workspace]
      : positionals.filter((word) => isUrl(word) || word.toLowerCase().endsWith(WORKSPACE_EXTENSION));
  return (named.length > 0 ? named : [DEFAULT_WORKSPACE]).map((name) => (isUrl(name) ? name : resolve(name)));
}

/** Taken for a path, a URL would make a new, empty workspace. */
export function localPath(name: string): string {
  try {
    return isUrl(name) ? fileURLToPath(name) : name;
  } catch {
    throw new Error(`${name} is not a file on this machine. Copy the workspace here, or mount its folder.`);
  }
}
