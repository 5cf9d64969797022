// better-sqlite3's binary for Linux needs glibc 2.34, which many clusters lack. There, one is built and kept.
import Database from 'better-sqlite3';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, SawfoldError } from '#shared/errors.ts';
import { DATA_FOLDER } from '../../installation.ts';
import { buildBinding, packageFolder } from './build.ts';

type Binding = Pick<Database.Options, 'nativeBinding'>;

let binding: Binding | undefined;

/** The reason why it does not load, or null if it does. */
function obstacleTo(candidate: Binding): string | null {
  try {
    new Database(':memory:', candidate).close();
    return null;
  } catch (error) {
    if (process.platform !== 'linux') throw error;
    return messageOf(error).split('\n')[0];
  }
}

function glibcVersion(): string {
  // Otherwise the report looks up the name of every open socket.
  const report = Object.assign(process.report, { excludeNetwork: true }).getReport();
  return (report as { header: { glibcVersionRuntime?: string } }).header.glibcVersionRuntime ?? 'none';
}

function ownBinding(obstacle: string): Binding {
  const { version } = JSON.parse(readFileSync(join(packageFolder('better-sqlite3'), 'package.json'), 'utf8'));
  const glibc = glibcVersion();
  // A home may serve machines of several kinds.
  const own = { nativeBinding: join(DATA_FOLDER, `better-sqlite3-${version}-${process.arch}-glibc-${glibc}.node`) };
  if (existsSync(own.nativeBinding) && !obstacleTo(own)) return own;
  try {
    buildBinding(own.nativeBinding, () =>
      console.error('Building SQLite for this machine. This happens once, and takes a few minutes.'),
    );
    const failure = obstacleTo(own);
    if (failure) throw new Error(`The one that was built does not load either: ${failure}`);
    return own;
  } catch (error) {
    throw new SawfoldError(
      'workspace',
      `No workspace can be opened, because the SQLite that comes with Sawfold does not load: ${obstacle}\n` +
        `It needs glibc 2.34 and the libstdc++ of GCC 11. This machine has glibc ${glibc}.\n${messageOf(error)}`,
    );
  }
}

/** Finds an SQLite that loads on this machine, building one if need be. */
export function prepareSqlite(): Binding {
  if (binding) return binding;
  const obstacle = obstacleTo({});
  return (binding = obstacle ? ownBinding(obstacle) : {});
}

/** The one way to open an SQLite file. */
export function openSqlite(file: string, options: Database.Options = {}): Database.Database {
  return new Database(file, { ...options, ...prepareSqlite() });
}
