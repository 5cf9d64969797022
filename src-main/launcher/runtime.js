// The launcher is plain JavaScript because it must run on Node 20, before anything is built.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** better-sqlite3 crashes below 22.14, and the tests and per-thread CPU times need later additions still. */
const NEEDED_MAJOR = 24;

/** @returns {string | undefined} The Node that npm installed with Sawfold for this platform. */
function packagedNode() {
  const { optionalDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const ending = `-${process.platform.replace('win32', 'win')}-${process.arch}`;
  const name = Object.keys(optionalDependencies).find((one) => one.startsWith('node-') && one.endsWith(ending));
  try {
    const folder = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
    return ['bin/node', 'bin/node.exe'].map((file) => join(folder, file)).find((file) => existsSync(file));
  } catch {
    return undefined;
  }
}

/** @returns {string} The path of a Node that is new enough. Explains and exits if there is none. */
export function suitableNode() {
  const node = Number.parseInt(process.versions.node) >= NEEDED_MAJOR ? process.execPath : packagedNode();
  if (node) return node;
  console.error(
    `Sawfold needs Node ${NEEDED_MAJOR}. This is Node ${process.versions.node}, and the copy of Node that comes with Sawfold is not installed.\n` +
      `Install Sawfold again with its optional dependencies, or install Node ${NEEDED_MAJOR} or later.`,
  );
  process.exit(1);
}

/**
 * V8 guards each WebAssembly memory with 8 GiB of address space, which under `ulimit -v` is enough for a few threads at
 * most. Without the guard it checks each access, which is slower, so that is asked for only under a limit.
 * @returns {string[]} The options that Node needs here.
 */
export function neededOptions() {
  const limits = '/proc/self/limits';
  const limited = existsSync(limits) && /^Max address space +\d/m.test(readFileSync(limits, 'utf8'));
  return limited ? ['--disable-wasm-trap-handler'] : [];
}

/**
 * Runs a script under a suitable Node as if it were this process: same terminal, signals and exit status.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {void}
 */
export function handOver(args, options = {}) {
  const child = spawn(suitableNode(), [...neededOptions(), ...args], { stdio: 'inherit', ...options });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // Windows gives Ctrl-C to the child by itself, and there a forwarded signal would kill it outright.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('error', (error) => {
    console.error(`Sawfold could not start Node: ${error.message}`);
    process.exit(1);
  });
  child.on('exit', (status, signal) => process.exit(status ?? 128 + (signal ? constants.signals[signal] : 0)));
}
