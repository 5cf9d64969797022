import type { Experiment, ExperimentReport } from '#shared/studies/experiment.ts';
import { SawfoldError } from '#shared/errors.ts';
import type { FinishedRun, StoredRun } from '#shared/hp/run.ts';
import { solutionJson, type Solution } from '#shared/hp/solution.ts';
import { countAt } from '#shared/proofs/knowledge.ts';
import { standingOf } from '#shared/proofs/standing.ts';
import { getExperiment, listExperiments } from '../../store/experiments.ts';
import { countFound, solutionsFound } from '../../store/finds.ts';
import { readFailedRuns, readRuns } from '../../store/run-reading.ts';
import { runSummaries } from '../../store/run-summaries.ts';
import type { Store } from '../../store/store.ts';
import { knowledgeOf } from '../proofs/index.ts';

export function reportExperiment(store: Store, id: number): ExperimentReport {
  return store.read(() => {
    const experiment = getExperiment(store, id);
    const knowledge = knowledgeOf(store, experiment.problem);
    return {
      ...experiment,
      best: experiment.best && solutionJson(experiment.best),
      unique: countFound(store, id, experiment.target),
      existing: countAt(knowledge, experiment.target)?.solutions ?? null,
      standing: experiment.best && standingOf(knowledge, experiment.best.energy),
      ...runSummaries(store, id, experiment.target),
      failures: readFailedRuns(store, id),
    };
  });
}

/**
 * The highest energy that counts as one of an experiment's solutions. That is the target, unless none was set: then
 * the user asked for the best that could be found.
 */
export function solutionThreshold(
  store: Store,
  { experiment, target, targetSource }: Pick<Experiment, 'experiment' | 'target' | 'targetSource'>,
): number {
  return targetSource === 'bound' ? (solutionsFound(store, experiment, 0, 1).at(0)?.energy ?? target) : target;
}

/** Distinct at the rotation level, best first. `withCensored` adds the best fold of every run that fell short. */
export function solutionsOfExperiment(store: Store, id: number, withCensored = false): Solution[] {
  return store.read(() => {
    const threshold = solutionThreshold(store, getExperiment(store, id));
    return solutionsFound(store, id, withCensored ? 0 : threshold);
  });
}

export function getStoredRun(store: Store, id: number, index: number): StoredRun {
  const [run] = readRuns(store, getExperiment(store, id), index, 1);
  if (run?.index !== index) throw new SawfoldError('not-found', `Experiment ${id} has no finished run ${index + 1}.`);
  return run;
}

/** For an experiment that is known to be one of ours, whose runs lack nothing. */
export function getRun(store: Store, id: number, index: number): FinishedRun {
  return getStoredRun(store, id, index) as FinishedRun;
}

/** Finds an experiment by its number, or else by a name that only one has. */
export function experimentNamed(store: Store, text: string): Experiment {
  const all = listExperiments(store);
  const numbered = all.find(({ experiment }) => String(experiment) === text);
  const matches = numbered ? [numbered] : all.filter(({ name }) => name === text);
  if (matches.length === 1) return matches[0];
  if (matches.length === 0) throw new SawfoldError('not-found', `There is no experiment "${text}" in ${store.file}.`);
  const numbers = matches.map(({ experiment }) => experiment).join(', ');
  throw new SawfoldError(
    'bad-input',
    `Several experiments are named "${text}". Give one of their numbers: ${numbers}.`,
  );
}
