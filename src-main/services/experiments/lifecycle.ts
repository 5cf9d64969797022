import { isActive, type Experiment, type OwnExperiment, type StudyIds } from '#shared/studies/experiment.ts';
import { isOwn } from '#shared/studies/experiment-facts.ts';
import { studyRequestSchema, type ExperimentRequest, type StudyRequest } from '#shared/studies/requests.ts';
import { parseInput } from '#shared/schemas.ts';
import { badInput, SawfoldError } from '#shared/errors.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { LIMITS } from '#shared/limits.ts';
import { formatNumber } from '#shared/text.ts';
import { setState } from '../../store/claims.ts';
import { deleteExperiment, getExperiment, insertExperiment, setExperimentRuns } from '../../store/experiments.ts';
import { clearFailedRuns } from '../../store/run-writing.ts';
import type { Store } from '../../store/store.ts';
import { insertStudy } from '../../store/studies.ts';
import type { Workbench } from '../workbench.ts';
import { settleExperiment } from './settings.ts';

export function startExperiment({ store, queue }: Workbench, request: ExperimentRequest): number {
  const settings = settleExperiment(request);
  return queue.enqueue(() => [insertExperiment(store, settings)])[0];
}

/** Stores a study, paused. It stores nothing unless every one of the experiments is sound. */
export function createStudy(store: Store, input: StudyRequest): StudyIds {
  const request = parseInput(studyRequestSchema, input);
  const allSettings = request.experiments.map(settleExperiment);
  return store.write(() => {
    const study = insertStudy(store, request.name, request.kind);
    return { study, experiments: allSettings.map((settings) => insertExperiment(store, settings, study)) };
  });
}

export function startStudy(workbench: Workbench, request: StudyRequest): StudyIds {
  const ids = createStudy(workbench.store, request);
  resumeExperiments(workbench, ids.experiments);
  return ids;
}

function checkIsOwn(experiment: Experiment): asserts experiment is OwnExperiment {
  if (isOwn(experiment)) return;
  throw badInput(
    `"${experiment.name}" was imported, so Sawfold cannot resume it or add runs to it. Import the further runs.`,
  );
}

/** An earlier revision's experiment goes on with today's, and each run then records which one made it. */
export function checkSameSolver(experiment: Experiment): void {
  checkIsOwn(experiment);
  const { name, solver, solverRevision, appVersion } = experiment;
  if (SOLVER_FACTS[solver]?.revision >= solverRevision) return;
  throw new SawfoldError(
    'failed',
    `"${name}" was begun with Sawfold ${appVersion}, whose ${solver} solver makes other runs from the same seeds. Finish it with that version, or run it again with this one.`,
  );
}

/** Queues the missing runs, failed ones included. An experiment that is complete, or live in any process, is left be. */
export function resumeExperiments({ store, queue }: Workbench, ids: readonly number[]): void {
  queue.enqueue(() =>
    ids.filter((id) => {
      const experiment = getExperiment(store, id);
      checkIsOwn(experiment);
      if (isActive(experiment.state) || experiment.state === 'done') return false;
      checkSameSolver(experiment);
      clearFailedRuns(store, id);
      return true;
    }),
  );
}

/** Both keep the finished runs and can be resumed. A paused experiment stays in the queue's list. */
export function stopExperiments(
  { store, queue }: Workbench,
  ids: readonly number[],
  state: 'paused' | 'cancelled',
): void {
  store.write(() => {
    for (const id of ids) if (getExperiment(store, id).state !== 'done') setState(store, id, state);
  });
  queue.sync();
}

/** The new runs continue the seeds, so the result is as if the experiment had been that large from the start. */
export function addRuns(workbench: Workbench, id: number, more: number): void {
  const { store } = workbench;
  store.write(() => {
    const experiment = getExperiment(store, id);
    checkSameSolver(experiment);
    if (experiment.shard) throw badInput('This is one shard of an experiment. Merge the shards, then add runs.');
    if (experiment.runs + more > LIMITS.maxRuns) {
      throw badInput(`An experiment has at most ${formatNumber(LIMITS.maxRuns)} runs.`, { field: 'runs' });
    }
    setExperimentRuns(store, id, experiment.runs + more);
    if (experiment.state === 'done') setState(store, id, 'paused');
  });
  resumeExperiments(workbench, [id]);
}

export function deleteExperiments({ store, queue }: Workbench, ids: readonly number[]): void {
  store.write(() => {
    for (const id of ids) {
      // Letting go of it first clears away the lock of an owner that died.
      setState(store, id, 'cancelled');
      deleteExperiment(store, id);
    }
  });
  queue.sync();
}
