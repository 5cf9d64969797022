// Finds or fetches Electron's runtime. Electron's package is never imported, since that would download, and into a
// folder that may be root's.
import { SingleBar } from 'cli-progress';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { messageOf, SawfoldError } from '#shared/errors.ts';
import { DATA_FOLDER } from '../installation.ts';

/** A slow link may take as long as it needs, but not a silent one. */
const SILENCE_MS = 30_000;
const LOG_INTERVAL_MS = 5000;
const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};
const EXECUTABLE = EXECUTABLES[process.platform] ?? 'electron';
const PROXY_SETTINGS = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];

interface ElectronPackage {
  folder: string;
  version: string;
  /** Where its runtime is downloaded to. A home may serve machines of several kinds. */
  destination: string;
}

function electronPackage(): ElectronPackage | null {
  try {
    const manifest = createRequire(import.meta.url).resolve('electron/package.json');
    const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
    const destination = join(DATA_FOLDER, `electron-${version}-${process.platform}-${process.arch}`);
    return { folder: dirname(manifest), version, destination };
  } catch {
    return null;
  }
}

/** The runtime, if it is on this machine already. */
export function installedRuntime(): string | null {
  if (process.env.SAWFOLD_ELECTRON) return process.env.SAWFOLD_ELECTRON;
  const electron = electronPackage();
  if (!electron) return null;
  // Electron's own installer writes path.txt last.
  const own = existsSync(join(electron.folder, 'path.txt')) ? [join(electron.folder, 'dist')] : [];
  return [...own, electron.destination].map((folder) => join(folder, EXECUTABLE)).find(existsSync) ?? null;
}

/** Puts the proxy's settings as the downloader wants them, which ignores any that it cannot read. False if none. */
function settleProxy(): boolean {
  const { env } = process;
  const npmProxy = env.npm_config_https_proxy || env.npm_config_proxy;
  if (npmProxy && !PROXY_SETTINGS.some((name) => env[name])) env.HTTP_PROXY = npmProxy;
  const names = PROXY_SETTINGS.filter((name) => env[name]);
  for (const name of names) {
    // curl takes a bare host and port, so many machines are set up with one.
    const address = (env[name] = String(env[name]).replace(/^(?!\w+:\/\/)/, 'http://'));
    if (!URL.canParse(address)) throw new Error(`${name} is not an address`);
  }
  return names.length > 0;
}

/** Gives the checked archive. Mirrors are set as for Electron's own installer. */
async function fetchArchive(electron: ElectronPackage, scratch: string, signal: AbortSignal): Promise<string> {
  const { downloadArtifact, ElectronDownloadCacheMode, initializeProxy } = await import('@electron/get');
  const { env } = process;
  if (settleProxy()) initializeProxy();

  const bar = new SingleBar({
    format: `${process.stderr.isTTY ? '{bar} ' : ''}{value} of {total} MB`,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    barsize: 24,
    linewrap: true,
    noTTYOutput: true,
    notTTYSchedule: LOG_INTERVAL_MS,
  });
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(new Error(`nothing came for ${SILENCE_MS / 1000} s`)), SILENCE_MS);
  async function getProgressCallback({
    transferred,
    total,
  }: {
    transferred: number;
    total: number | null;
  }): Promise<void> {
    timer.refresh();
    const [done, all] = [transferred, total ?? transferred].map((bytes) => Math.floor(bytes / 1e6));
    // A list of checksums may follow the archive.
    if (all === 0) return;
    if (!bar.isActive) bar.start(all, done);
    bar.setTotal(all);
    bar.update(done);
  }
  try {
    return await downloadArtifact({
      version: electron.version,
      artifactName: 'electron',
      checksums:
        env.electron_use_remote_checksums || env.npm_config_electron_use_remote_checksums
          ? undefined
          : JSON.parse(readFileSync(join(electron.folder, 'checksums.json'), 'utf8')),
      cacheRoot: env.electron_config_cache,
      cacheMode: ElectronDownloadCacheMode.ReadOnly,
      tempDirectory: scratch,
      downloadOptions: { quiet: true, getProgressCallback, signal: AbortSignal.any([signal, silence.signal]) },
    });
  } finally {
    clearTimeout(timer);
    bar.stop();
  }
}

/** `fetch` says only that it failed, and keeps the reason further down. */
function causeOf(error: unknown): string {
  const inner = error instanceof AggregateError ? error.errors[0] : error instanceof Error && error.cause;
  if (inner instanceof Error) return causeOf(inner);
  // The address of a mirror or a proxy may hold a password.
  return messageOf(error)
    .replace(/\/\/[^/\s]*@/g, '//')
    .replace(/\.$/, '');
}

/** Downloads the runtime into the user's data folder, with progress on stderr, and gives its path. */
export async function downloadRuntime(signal: AbortSignal): Promise<string> {
  const electron = electronPackage();
  if (!electron) throw new SawfoldError('failed', 'The npm package "electron" is not installed beside Sawfold.');
  const { destination, folder, version } = electron;
  const runtime = join(destination, EXECUTABLE);
  console.error(`Downloading Electron ${version} for the window. This happens once; \`sawfold serve\` needs none.`);
  let scratch: string | undefined;
  try {
    mkdirSync(dirname(destination), { recursive: true });
    scratch = mkdtempSync(`${destination}.part-`);
    const archive = await fetchArchive(electron, scratch, signal);
    // Electron's own unpacker, which keeps the modes and links that the runtime needs.
    const { extract } = createRequire(join(folder, 'install.js'))('@electron-internal/extract-zip') as {
      extract(archive: string, options: { dir: string }): Promise<void>;
    };
    const dir = join(scratch, 'runtime');
    await extract(archive, { dir });
    if (!existsSync(join(dir, EXECUTABLE))) throw new Error(`the archive holds no ${EXECUTABLE}`);
    // Another start may have finished first.
    if (existsSync(runtime)) return runtime;
    rmSync(destination, { recursive: true, force: true });
    renameSync(dir, destination);
    return runtime;
  } catch (error) {
    const proxy = PROXY_SETTINGS.find((name) => process.env[name]);
    throw new SawfoldError(
      'failed',
      `Electron could not be downloaded${proxy ? ` with the proxy in ${proxy}` : ''}: ${causeOf(error)}.`,
    );
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}
