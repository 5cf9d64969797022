import type { Database } from 'better-sqlite3';
import { messageOf, SawfoldError } from '#shared/errors.ts';
import { ANALYSIS_TABLES } from './schema/analyses.ts';
import { COMPARISON_TABLES } from './schema/comparisons.ts';
import { DELETED_EXPERIMENT_CHANGES } from './schema/deleted-experiments.ts';
import { FOLD_TABLE_TABLES } from './schema/fold-tables.ts';
import { INSTANCE_SET_TABLES } from './schema/instance-sets.ts';
import { INSTANCE_TABLES } from './schema/instances.ts';
import { LIBRARY_TABLES } from './schema/library.ts';
import { OUTSIDE_RUN_CHANGES } from './schema/outside-runs.ts';
import { PROOF_TABLES } from './schema/proofs.ts';
import { RESULTS_TABLES } from './schema/results.ts';
import { SEARCH_CHANGES } from './schema/searches.ts';
import { writeSnapshot } from './snapshot.ts';

/** "SAWF", in the header of every workspace. */
export const APPLICATION_ID = 0x53415746;

export type Migration = (database: Database) => void;

const FORMAT_1_TABLES = [RESULTS_TABLES, INSTANCE_TABLES, LIBRARY_TABLES, PROOF_TABLES];
const FORMAT_2_CHANGES = [
  INSTANCE_SET_TABLES,
  FOLD_TABLE_TABLES,
  COMPARISON_TABLES,
  OUTSIDE_RUN_CHANGES,
  DELETED_EXPERIMENT_CHANGES,
  SEARCH_CHANGES,
  ANALYSIS_TABLES,
];

/** Entry n takes a workspace from format n to n + 1. A released entry never changes, nor does the SQL that it runs. */
export const MIGRATIONS: readonly Migration[] = [
  (database) => database.exec(FORMAT_1_TABLES.join('')),
  (database) => database.exec(FORMAT_2_CHANGES.join('')),
];

export function formatVersionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** Brings a workspace up to date in one transaction, after copying it to FILE.format-N.backup. */
export function migrate(database: Database, migrations: readonly Migration[]): void {
  const version = formatVersionOf(database);
  if (version === migrations.length) return;
  if (version > 0) writeSnapshot(database.name, `${database.name}.format-${version}.backup`);
  const upgrade = database.transaction(() => {
    // Read again under the lock: another process may have got here first.
    for (const migration of migrations.slice(formatVersionOf(database))) migration(database);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
  try {
    upgrade.immediate();
  } catch (error) {
    if (version === 0) throw error;
    const cause = messageOf(error);
    throw new SawfoldError(
      'workspace',
      `${database.name} could not be upgraded from format ${version}, and is unchanged: ${cause}`,
    );
  }
}
