// How many threads a window solves on. That belongs to the user and not to a workspace, which may change machines.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import { threadCount, type ThreadSettings } from '#shared/api/settings.ts';
import { badInput, messageOf, SawfoldError } from '#shared/errors.ts';
import { DATA_FOLDER } from '../installation.ts';
import type { Workbench } from './workbench.ts';

const SETTINGS_FILE = join(DATA_FOLDER, 'settings.json');

export function rememberedThreads(): number | undefined {
  try {
    return z.object({ threads: threadCount }).parse(JSON.parse(readFileSync(SETTINGS_FILE, 'utf8'))).threads;
  } catch {
    return undefined;
  }
}

export function threadSettings({ pool }: Workbench): ThreadSettings {
  return { threads: pool.threads, usual: pool.usualThreads, most: pool.mostThreads };
}

export function setThreads(workbench: Workbench, threads: number | null): ThreadSettings {
  const { pool, queue } = workbench;
  if (threads !== null && threads > pool.mostThreads) {
    throw badInput(`This window can have at most ${pool.mostThreads} threads.`, { field: 'threads' });
  }
  pool.resize(threads ?? undefined);
  queue.sync();
  try {
    mkdirSync(DATA_FOLDER, { recursive: true });
    writeFileAtomic.sync(SETTINGS_FILE, JSON.stringify({ threads }));
  } catch (error) {
    throw new SawfoldError('failed', `The number holds for now, but cannot be remembered: ${messageOf(error)}`);
  }
  return threadSettings(workbench);
}
