// Experiments as they travel between workspaces, where a uid says which are the same one.
import type { StoredSettings } from '#shared/studies/experiment.ts';
import type { Shard } from '#shared/studies/shares.ts';
import { getExperiment, insertExperiment } from './experiments.ts';
import type { Identity } from './identity.ts';
import type { Store } from './store.ts';
import { insertStudy } from './studies.ts';

export interface PortableStudy extends Identity {
  name: string;
  kind: string;
}

export interface PortableExperiment extends Identity {
  /** With the runs of the whole experiment, even if it comes from a shard. */
  settings: StoredSettings;
  study: PortableStudy | null;
}

export function portableExperiment(store: Store, id: number): PortableExperiment {
  const experiment = getExperiment(store, id);
  const { uid, runs } = store.statement('SELECT uid, runs FROM experiments WHERE id = ?').get(id) as {
    uid: string;
    runs: number;
  };
  const study = store
    .statement<PortableStudy>('SELECT uid, name, kind, created_at AS createdAt FROM studies WHERE id = ?')
    .get(experiment.study);
  return { uid, createdAt: experiment.createdAt, settings: { ...experiment, runs }, study: study ?? null };
}

export function experimentWithUid(store: Store, uid: string): number | undefined {
  return store.statement<number>('SELECT id FROM kept_experiments WHERE uid = ?').pluck().get(uid);
}

function adoptStudy(store: Store, study: PortableStudy): number {
  const known = store.statement<number>('SELECT id FROM studies WHERE uid = ?').pluck().get(study.uid);
  return known ?? insertStudy(store, study.name, study.kind, study);
}

/** Adds an experiment that this workspace lacks, without runs, and its study if that is missing too. */
export function adoptExperiment(store: Store, portable: PortableExperiment, shard: Shard | null): number {
  const id = insertExperiment(store, portable.settings, portable.study && adoptStudy(store, portable.study), portable);
  setShard(store, id, shard);
  return id;
}

/** Null makes it the whole experiment. */
export function setShard(store: Store, id: number, shard: Shard | null): void {
  store.statement('UPDATE experiments SET shard = ? WHERE id = ?').run(shard && JSON.stringify(shard), id);
}
