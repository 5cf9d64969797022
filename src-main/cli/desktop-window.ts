// Starts the Electron window from the command line.
import { spawn } from 'node:child_process';
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf, SawfoldError } from '#shared/errors.ts';
import { APP_FOLDER, DATA_FOLDER } from '../installation.ts';
import { prepareSqlite } from '../services/workspaces/index.ts';
import { onStopSignal, printable } from './command.ts';
import { downloadRuntime, installedRuntime } from './electron-runtime.ts';

/** So that an offline machine is not made to wait at every start. */
const RETRY_DOWNLOAD_AFTER_MS = 24 * 3600_000;
const FAILED_DOWNLOAD_NOTE = join(DATA_FOLDER, 'electron-download-failure.txt');
const HOW_TO_RETRY =
  'To try again: sawfold download-electron. Set HTTPS_PROXY for a proxy, or ELECTRON_MIRROR for a mirror.';
/** A runtime that fails this soon never showed a window: a library is missing, or its sandbox is not allowed. */
const START_UP_MS = 15_000;

function noteFailure(cause: string): void {
  try {
    writeFileSync(FAILED_DOWNLOAD_NOTE, cause);
  } catch {
    // Then the next start tries again.
  }
}

/** Gives the runtime's path, or null after Ctrl-C. Throws the cause of a failure, and remembers it. */
export async function fetchRuntime(): Promise<string | null> {
  const stopping = new AbortController();
  const stopListening = onStopSignal(() => stopping.abort());
  try {
    const runtime = await downloadRuntime(stopping.signal);
    rmSync(FAILED_DOWNLOAD_NOTE, { force: true });
    return stopping.signal.aborted ? null : runtime;
  } catch (error) {
    if (stopping.signal.aborted) return null;
    noteFailure(messageOf(error));
    throw new SawfoldError('failed', `${messageOf(error)}\n${HOW_TO_RETRY}`);
  } finally {
    // One Ctrl-C may come twice, from the terminal and through the launcher.
    if (!stopping.signal.aborted) stopListening();
  }
}

async function fetchUnlessJustFailed(): Promise<string | null> {
  const failedAt = statSync(FAILED_DOWNLOAD_NOTE, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - failedAt > RETRY_DOWNLOAD_AFTER_MS) return fetchRuntime();
  throw new Error(`At the last try, ${readFileSync(FAILED_DOWNLOAD_NOTE, 'utf8')}\n${HOW_TO_RETRY}`);
}

async function runWindow(runtime: string, workspace: string): Promise<string | null> {
  // If it must be built, that is done here, where the user can see why the window is late.
  prepareSqlite();
  // Terminals inside Electron-based editors set this, and it would make the runtime a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = Date.now();
  const child = spawn(runtime, [APP_FOLDER, `--workspace=${resolve(workspace)}`], { stdio: 'inherit', env });
  // Only once, though one Ctrl-C may come twice: a second SIGTERM would kill Electron while it stores its runs.
  const stopListening = onStopSignal(() => child.killed || child.kill('SIGTERM'));
  const ending = await new Promise<string | number | null>((done) => {
    child.once('error', ({ message }) => done(message)).once('exit', (status, signal) => done(signal ?? status));
  });
  stopListening();
  if (ending === 0 || child.killed) return null;
  if (Date.now() - started < START_UP_MS) return `Electron could not start (${ending})`;
  throw new Error(`The window ended unexpectedly (${ending}). Finished runs are stored.`);
}

/** Shows the window until it is closed. If it cannot be shown, gives the reason. */
export async function showDesktopWindow(workspace: string): Promise<string | null> {
  const lacking = 'Electron’s runtime is not installed';
  let runtime = installedRuntime();
  if (!runtime && process.env.ELECTRON_SKIP_BINARY_DOWNLOAD) return lacking;
  try {
    runtime ??= await fetchUnlessJustFailed();
  } catch (error) {
    console.error(printable(messageOf(error)));
    return lacking;
  }
  return runtime && runWindow(runtime, workspace);
}
