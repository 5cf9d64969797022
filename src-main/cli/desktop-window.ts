// Starts the Electron window from the command line. Electron's package is never imported, since that would download.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { APP_FOLDER } from '../installation.ts';
import { DATA_FOLDER } from '../services/workspaces/index.ts';
import { onStopSignal } from './command.ts';

const DOWNLOAD_TIMEOUT_MS = 180_000;
/** So that an offline machine is not made to wait at every start. */
const RETRY_DOWNLOAD_AFTER_MS = 7 * 24 * 3600_000;
const FAILED_DOWNLOAD_NOTE = join(DATA_FOLDER, 'electron-download-failed');
/** A runtime that fails this soon never showed a window: a library is missing, or its sandbox is not allowed. */
const START_UP_MS = 15_000;

function electronPackage(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** The runtime, if it is on this machine already. */
export function installedRuntime(): string | null {
  if (process.env.SAWFOLD_ELECTRON) return process.env.SAWFOLD_ELECTRON;
  const folder = electronPackage();
  if (!folder || !existsSync(join(folder, 'path.txt'))) return null;
  const runtime = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(runtime) ? runtime : null;
}

function downloadedRuntime(): string | null {
  const folder = electronPackage();
  const failedAt = statSync(FAILED_DOWNLOAD_NOTE, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (!folder || process.env.ELECTRON_SKIP_BINARY_DOWNLOAD || Date.now() - failedAt < RETRY_DOWNLOAD_AFTER_MS)
    return null;
  console.error('Downloading Electron for the window. This happens once; `sawfold serve` needs none.');
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
  const runtime = installedRuntime();
  if (runtime) return runtime;
  mkdirSync(DATA_FOLDER, { recursive: true });
  writeFileSync(FAILED_DOWNLOAD_NOTE, 'Delete this file, and Sawfold will try to download Electron again.\n');
  return null;
}

/** Shows the window until it is closed. If it cannot be shown, gives the reason. */
export async function showDesktopWindow(workspace: string): Promise<string | null> {
  const runtime = installedRuntime() ?? downloadedRuntime();
  if (!runtime) return 'Electron’s runtime cannot be had here';
  // Terminals inside Electron-based editors set this, and it would make the runtime a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = Date.now();
  const child = spawn(runtime, [APP_FOLDER, `--workspace=${resolve(workspace)}`], { stdio: 'inherit', env });
  let asked = false;
  const stopListening = onStopSignal(() => (asked = child.kill('SIGTERM')));
  const ending = await new Promise<string | number | null>((done) => {
    child.once('error', ({ message }) => done(message)).once('exit', (status, signal) => done(signal ?? status));
  });
  stopListening();
  if (ending === 0 || asked) return null;
  if (Date.now() - started < START_UP_MS) return `Electron could not start (${ending})`;
  throw new Error(`The window ended unexpectedly (${ending}). Finished runs are stored.`);
}
