import { getExperiment } from '#main/store/experiments.ts';
import { openStore } from '#main/store/open-store.ts';
import { readRuns } from '#main/store/run-reading.ts';
import type { Store } from '#main/store/store.ts';

/** An experiment's runs without their times, which are all that may differ between two executions. */
export function untimedRuns(store: Store, experiment: number) {
  return readRuns(store, getExperiment(store, experiment)).map((run) => ({ ...run, cpuSeconds: 0 }));
}

export function inStore<Result>(file: string, read: (store: Store) => Result) {
  const store = openStore(file);
  try {
    return read(store);
  } finally {
    store.close();
  }
}

/** The parts of a report that its runs decide. */
export function findings({ runs, hits, beyondTarget, censored, unique, best, walkLength, probes }) {
  return { runs, hits, beyondTarget, censored, unique, best, walkLength, probes };
}

/** Every row of every table, but for the counter of writes. */
export function tableContents({ database }: Store) {
  const tables = database
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'workspace'")
    .pluck()
    .all();
  return Object.fromEntries(tables.map((name) => [name, database.prepare(`SELECT * FROM "${name}"`).all()]));
}
