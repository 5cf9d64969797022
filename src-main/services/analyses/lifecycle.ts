import type { AnalysisRequest } from '#shared/api/analyses.ts';
import { isActive, type ExperimentState } from '#shared/studies/experiment.ts';
import {
  dropAnalysis,
  getAnalysis,
  keepAnalysis,
  keepPart,
  listAnalyses,
  partsOf,
  setAnalysisFailure,
  setAnalysisName,
} from '../../store/analyses.ts';
import { setWorkState } from '../../store/claims.ts';
import { findCollection, renameCollection } from '../../store/library/collections.ts';
import type { Store } from '../../store/store.ts';
import type { Workbench } from '../workbench.ts';
import { settleAnalysis } from './settings.ts';

function setState(store: Store, id: number, state: ExperimentState): void {
  setWorkState(store, { kind: 'analysis', id }, state);
}

/** Queues the missing parts. One that is complete, or live in any process, is left be. */
export function resumeAnalysis({ store, queue }: Workbench, id: number): void {
  queue.enqueue(() => {
    const { state } = getAnalysis(store, id);
    if (isActive(state) || state === 'done') return [];
    setAnalysisFailure(store, id, null);
    return [id];
  }, 'analysis');
}

export function startAnalysis(workbench: Workbench, request: AnalysisRequest): number {
  const { store } = workbench;
  const id = store.write(() =>
    keepAnalysis(store, { ...settleAnalysis(store, request), createdAt: new Date().toISOString() }),
  );
  resumeAnalysis(workbench, id);
  return id;
}

export function stopAnalysis({ store, queue }: Workbench, id: number, state: 'paused' | 'cancelled'): void {
  store.write(() => getAnalysis(store, id).state !== 'done' && setState(store, id, state));
  queue.sync();
}

/** The collection of its designs follows it, unless another has that name. */
export function renameAnalysis(store: Store, id: number, name: string): void {
  store.write(() => {
    const before = getAnalysis(store, id);
    const collection = before.settings.kind === 'design' ? findCollection(store, before.name) : undefined;
    if (collection !== undefined && findCollection(store, name) === undefined)
      renameCollection(store, collection, name);
    setAnalysisName(store, id, name);
  });
}

export function deleteAnalysis({ store, queue }: Workbench, id: number): void {
  store.write(() => {
    // Letting go of it first clears away the lock of an owner that died.
    setState(store, id, 'cancelled');
    dropAnalysis(store, id);
  });
  queue.sync();
}

/** Call it inside `store.write`. Gives their numbers here. */
export function mergeAnalyses(store: Store, source: Store): number[] {
  return listAnalyses(source).map((theirs) => {
    const id = keepAnalysis(store, theirs);
    for (const part of partsOf(source, theirs.analysis)) keepPart(store, id, part);
    const { state, parts, finishedParts } = getAnalysis(store, id);
    if (!isActive(state) && finishedParts === parts) setState(store, id, 'done');
    return id;
  });
}
