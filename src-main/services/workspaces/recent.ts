import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import { DATA_FOLDER } from '../../installation.ts';

const RECENT_FILE = join(DATA_FOLDER, 'recent.json');
const MOST_RECENT = 8;

function remembered(): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(readFileSync(RECENT_FILE, 'utf8')));
  } catch {
    return [];
  }
}

export function recentWorkspaces(): string[] {
  return remembered().filter((file) => existsSync(file));
}

export function rememberWorkspace(file: string): void {
  try {
    mkdirSync(DATA_FOLDER, { recursive: true });
    writeFileAtomic.sync(RECENT_FILE, JSON.stringify([...new Set([file, ...remembered()])].slice(0, MOST_RECENT)));
  } catch {
    // The list is a convenience, and no reason to refuse a workspace.
  }
}
