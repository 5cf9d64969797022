// Comparisons that are kept under a name.
import { comparisonSettingsSchema, type ComparisonRequest, type KeptComparison } from '#shared/api/compare-runs.ts';
import { unusedName } from '#shared/compare/wording.ts';
import { SawfoldError } from '#shared/errors.ts';
import { comparisonRows, deleteComparison, insertComparison } from '../../store/compare/comparisons.ts';
import { experimentWithUid, portableExperiment } from '../../store/portable.ts';
import type { Store } from '../../store/store.ts';

export function keptComparisons(store: Store): KeptComparison[] {
  return comparisonRows(store).map(({ id, name, experiments: uids, settings }) => {
    const ids = (JSON.parse(uids) as string[]).map((uid) => experimentWithUid(store, uid));
    const experiments = ids.filter((experiment) => experiment !== undefined);
    const missing = ids.length - experiments.length;
    return { comparison: id, name, experiments, missing, ...comparisonSettingsSchema.parse(JSON.parse(settings)) };
  });
}

export function comparisonNamed(store: Store, text: string): KeptComparison {
  const all = keptComparisons(store);
  const kept = all.find(({ name }) => name === text);
  if (kept) return kept;
  const choices = all.map(({ name }) => `\n  ${name}`).join('');
  throw new SawfoldError(
    'not-found',
    `There is no comparison "${text}" in ${store.file}.${choices && ` It has:${choices}`}`,
  );
}

export function keepComparison(
  store: Store,
  { name, experiments, ...settings }: ComparisonRequest & { name: string },
): KeptComparison {
  return store.write(() => {
    const uids = experiments.map((id) => portableExperiment(store, id).uid);
    for (const row of comparisonRows(store)) if (row.name === name) deleteComparison(store, row.id);
    insertComparison(store, { name, experiments: JSON.stringify(uids), settings: JSON.stringify(settings) });
    return comparisonNamed(store, name);
  });
}

/** Its experiments stay. Gives what was forgotten, so that it can be kept again. */
export function forgetComparison(store: Store, id: number): KeptComparison {
  return store.write(() => {
    const kept = keptComparisons(store).find(({ comparison }) => comparison === id);
    if (!kept) throw new SawfoldError('not-found', 'That comparison is not in this workspace.');
    deleteComparison(store, id);
    return kept;
  });
}

/** One whose name is taken by another comparison gets a number. Gives how many were added. */
export function mergeComparisons(store: Store, source: Store): number {
  let added = 0;
  for (const theirs of comparisonRows(source)) {
    const ours = comparisonRows(store);
    const fields = ['name', 'experiments', 'settings'] as const;
    if (ours.some((row) => row.uid === theirs.uid || fields.every((field) => row[field] === theirs[field]))) continue;
    const name = unusedName(theirs.name, new Set(ours.map((row) => row.name)));
    insertComparison(store, { ...theirs, name }, theirs);
    added++;
  }
  return added;
}
