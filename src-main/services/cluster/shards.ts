// `--shard I/N`: separate commands, on separate machines, that each run a share of the same experiments.
import { createHash } from 'node:crypto';
import { studyRequestSchema, type ExperimentRequest, type StudyRequest } from '#shared/studies/requests.ts';
import type { StudyIds } from '#shared/studies/experiment.ts';
import { parseInput } from '#shared/schemas.ts';
import { badInput } from '#shared/errors.ts';
import { shareOf, type Shard, type ShardNumber } from '#shared/studies/shares.ts';
import { reviveExperiment } from '../../store/deleted-experiments.ts';
import { getExperiment } from '../../store/experiments.ts';
import {
  adoptExperiment,
  experimentWithUid,
  type PortableExperiment,
  type PortableStudy,
} from '../../store/portable.ts';
import type { Store } from '../../store/store.ts';
import { resumeExperiments, runsKey, settleExperiment } from '../experiments/index.ts';
import type { Workbench } from '../workbench.ts';

/** Shards cannot each draw a seed of their own. */
export const DEFAULT_SHARD_SEED = 1;

/** Shards never meet before they are merged, so each works out the same uid from what decides the runs. */
function uidOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}

function keepShard(store: Store, portable: PortableExperiment, shard: Shard): number {
  reviveExperiment(store, portable.uid);
  const known = experimentWithUid(store, portable.uid);
  if (known === undefined) return adoptExperiment(store, portable, shard);
  const held = getExperiment(store, known).shard;
  if (held?.index === shard.index && held.count === shard.count) return known;
  const what = held ? `shard ${held.index}/${held.count}` : 'the whole';
  throw badInput(`${store.file} already holds ${what} of this experiment. Give each shard a --workspace of its own.`);
}

/** Given again, the same command carries on where it stopped. */
function startShares(
  workbench: Workbench,
  number: ShardNumber,
  requests: readonly ExperimentRequest[],
  studyName: string | null,
): number[] {
  const { store } = workbench;
  const all = requests.map((request) => settleExperiment({ ...request, seed: request.seed ?? DEFAULT_SHARD_SEED }));
  const createdAt = new Date().toISOString();
  const uid = uidOf(
    studyName === null,
    all.map((settings) => [runsKey(settings), settings.runs]),
  );
  const study: PortableStudy | null = studyName === null ? null : { uid, name: studyName, kind: 'sweep', createdAt };
  let dealt = 0;
  const ids = store.write(() =>
    all.map((settings, position) => {
      const shard = shareOf([[0, settings.runs]], number, dealt);
      dealt += settings.runs;
      return keepShard(store, { uid: uidOf(uid, position), createdAt, settings, study }, shard);
    }),
  );
  resumeExperiments(workbench, ids);
  return ids;
}

export function startShard(workbench: Workbench, number: ShardNumber, request: ExperimentRequest): number {
  return startShares(workbench, number, [request], null)[0];
}

export function startStudyShard(workbench: Workbench, number: ShardNumber, request: StudyRequest): StudyIds {
  const { name, experiments: requests } = parseInput(studyRequestSchema, request);
  const experiments = startShares(workbench, number, requests, name);
  return { study: Number(getExperiment(workbench.store, experiments[0]).study), experiments };
}
