// Installs and builds whatever a checkout lacks. It all prints to stderr, which leaves stdout to `--json`.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { ROOT, suitableNode } from './runtime.js';

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function run(command, args) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`Sawfold could not be set up: "${[command, ...args].join(' ')}" failed. ${error?.message ?? ''}`);
  process.exit(1);
}

/** @returns {boolean} Whether every package that Sawfold names is there in the version that it names. */
function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  return Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
    const manifest = join(ROOT, 'node_modules', name, 'package.json');
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
  });
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isInstalledHere(file) {
  return relative(ROOT, file).split(sep)[0] === 'node_modules';
}

/** @returns {void} */
export function ensureInstalled() {
  if (isInstalled()) return;
  console.error('Installing Sawfold’s dependencies. This happens once.');
  // No dependency needs its install script, and skipping them spares users a compiler.
  const args = [
    // `npm run` finds Sawfold's own Node first, and Windows cannot delete a program that is running, as `ci` would.
    ...(isInstalledHere(process.execPath) ? ['install', '--no-save'] : ['ci']),
    '--ignore-scripts',
    '--include=dev',
    '--include=optional',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  const { npm_execpath: npm, npm_node_execpath: nodeOfNpm = process.execPath } = process.env;
  if (npm) run(nodeOfNpm, [npm, ...args]);
  else run('npm', args);
}

/**
 * @param {string} path A file or folder, from the root.
 * @returns {string[]}
 */
function filesIn(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesIn(`${path}/${name}`));
}

const COMMON_SOURCES = ['package.json', 'electron.vite.config.ts', 'src-shared', 'resources'];

/** In build order. */
const PARTS = [
  { output: 'out/wasm', script: ['build-wasm.js'], sources: ['src-main'], only: /\/assembly\/|build-wasm/ },
  { output: 'out/main', script: ['build-bundles.js', 'main', 'preload'], sources: [...COMMON_SOURCES, 'src-main'] },
  { output: 'out/renderer', script: ['build-bundles.js', 'renderer'], sources: [...COMMON_SOURCES, 'src-renderer'] },
];

/**
 * @param {string[]} outputs Which parts are wanted; all of them if empty.
 * @returns {void}
 */
export function ensureBuilt(outputs = []) {
  for (const { output, script, sources, only } of PARTS) {
    if (outputs.length > 0 && !outputs.some((name) => output === `out/${name}`)) continue;
    const hash = createHash('sha256');
    for (const file of sources.flatMap(filesIn)) {
      if (!file.endsWith('.tsbuildinfo') && (!only || only.test(file)))
        hash.update(file).update(readFileSync(join(ROOT, file)));
    }
    const [fingerprint, stamp] = [hash.digest('hex'), join(ROOT, `${output}.built`)];
    if (existsSync(join(ROOT, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) continue;
    console.error(`Building ${output}`);
    rmSync(stamp, { force: true });
    run(suitableNode(), [join(import.meta.dirname, script[0]), ...script.slice(1)]);
    mkdirSync(dirname(stamp), { recursive: true });
    writeFileSync(stamp, fingerprint);
  }
}
