// Where this copy of Sawfold keeps its parts. Tests and benchmarks run the sources; everything else runs the bundles.
import envPaths from 'env-paths';
import { join, resolve } from 'node:path';
import manifest from '../package.json' with { type: 'json' };

export const APP_VERSION = manifest.version;

/** The user's own. SAWFOLD_DATA moves it. */
export const DATA_FOLDER = resolve(process.env.SAWFOLD_DATA || envPaths('sawfold', { suffix: '' }).data);

const bundled = !import.meta.filename.endsWith('.ts');
const locate = (bundle: string, source: string): string => join(import.meta.dirname, bundled ? bundle : source);

export const POOL_WORKER_FILE = locate('pool-worker.js', 'pool/worker.ts');
export const SERVICE_THREAD_FILE = locate('service-thread.js', 'host/service-thread.ts');
export const RENDERER_FOLDER = locate('../renderer', '../out/renderer');
export const PRELOAD_FILE = locate('../preload/preload.cjs', '../out/preload/preload.cjs');
export const APP_FOLDER = locate('../..', '..');
export const ICON_FILE = join(APP_FOLDER, 'resources/icons/icon.png');
