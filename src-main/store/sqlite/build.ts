// Builds better-sqlite3 from the sources in its package, as its binding.gyp would. The compiler is called directly,
// because node-gyp downloads Node's headers, and needs a newer Python than the machines that need this have.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const COMMON_FLAGS = ['-O2', '-fPIC', '-pthread', '-w', '-DNDEBUG', '-D_FILE_OFFSET_BITS=64'];
const ADDON_FLAGS = [
  // GCC 8 and 9 know C++20 only by this name.
  '-std=c++2a',
  '-shared',
  '-fno-exceptions',
  '-fvisibility=hidden',
  '-DNAPI_VERSION=10',
  '-DNAPI_DISABLE_CPP_EXCEPTIONS',
  '-DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS',
  // Node has an SQLite of its own, whose functions must not be taken for these.
  '-Wl,-Bsymbolic',
];
const SHOWN_LINES = 8;

export function packageFolder(name: string, from = import.meta.url): string {
  return dirname(createRequire(from).resolve(`${name}/package.json`));
}

/** Beside the running Node, or in the one that npm installs with Sawfold. */
function nodeHeaders(): string {
  const packaged = createRequire(import.meta.url).resolve.paths('node') ?? [];
  const roots = [join(process.execPath, '../..'), ...packaged.map((at) => join(at, `node-linux-${process.arch}`))];
  const found = roots.map((root) => join(root, 'include/node')).find((at) => existsSync(join(at, 'node_api.h')));
  if (found) return found;
  throw new Error('Node’s headers are missing. Install Sawfold again with its optional dependencies.');
}

/** The setting may hold options, as in `ccache g++`. */
function findCompiler(setting: string | undefined, names: string[]): string[] | undefined {
  const commands = setting?.trim() ? [setting.trim().split(/\s+/)] : names.map((name) => [name]);
  return commands.find(([program, ...options]) => spawnSync(program, [...options, '--version']).status === 0);
}

function compile([program, ...options]: string[], args: string[]): void {
  const { status, stderr } = spawnSync(program, [...options, ...COMMON_FLAGS, ...args], { encoding: 'utf8' });
  if (status === 0) return;
  const said = stderr.trim().split('\n').slice(0, SHOWN_LINES).join('\n');
  throw new Error(`Building it with ${program} failed. GCC 8 or later is needed; CC and CXX can name one.\n${said}`);
}

/** Makes the file whole or not at all, so that several processes may try at once. Throws what is needed. */
export function buildBinding(file: string, announce: () => void): void {
  const folder = packageFolder('better-sqlite3');
  const [sqlite, addon] = [join(folder, 'deps/sqlite3'), join(folder, 'src/better_sqlite3.cpp')];
  if (!existsSync(addon)) {
    throw new Error('A desktop package cannot build its own. Install Sawfold with npm, which can.');
  }
  const c = findCompiler(process.env.CC, ['gcc', 'cc', 'clang']);
  const cpp = findCompiler(process.env.CXX, ['g++', 'c++', 'clang++']);
  if (!c || !cpp) {
    throw new Error(
      'Sawfold builds its own, with no network, once it finds a C and a C++ compiler: GCC 8 or later, on PATH or in ' +
        'CC and CXX. Try `module load gcc`, or ask for the package gcc-c++ (RHEL, Rocky) or g++ (Ubuntu, Debian).',
    );
  }
  const headers = [sqlite, nodeHeaders(), packageFolder('node-addon-api', addon)].map((at) => `-I${at}`);
  const defines = readFileSync(join(folder, 'deps/defines.gypi'), 'utf8').match(/(?<=')[A-Z][^']*(?=',)/g) ?? [];
  mkdirSync(dirname(file), { recursive: true });
  const scratch = mkdtempSync(`${file}.part-`);
  try {
    announce();
    const [object, library] = [join(scratch, 'sqlite3.o'), join(scratch, 'binding.node')];
    compile(c, ['-std=c99', ...defines.map((define) => `-D${define}`), '-c', join(sqlite, 'sqlite3.c'), '-o', object]);
    compile(cpp, [...ADDON_FLAGS, ...headers, addon, object, '-ldl', '-o', library]);
    renameSync(library, file);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
