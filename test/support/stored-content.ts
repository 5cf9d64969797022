import { solutionsOfExperiment } from '#main/services/experiments/results.ts';
import { knowledgeOf } from '#main/services/proofs/knowledge.ts';
import { getExperiment, listExperiments } from '#main/store/experiments.ts';
import { ownInstances } from '#main/store/instances.ts';
import { listCollections } from '#main/store/library/collections.ts';
import { allEntries } from '#main/store/library/entry-reading.ts';
import { readFailedRuns, readRuns } from '#main/store/run-reading.ts';
import { runSummaries } from '#main/store/run-summaries.ts';
import type { Store } from '#main/store/store.ts';
import { listStudies } from '#main/store/studies.ts';

/** Everything that a user has put into a workspace, as the services read it. Each fixture has this beside it as JSON. */
export function storedContent(store: Store) {
  return {
    studies: listStudies(store),
    experiments: listExperiments(store).map(({ experiment, problem, target }) => ({
      ...getExperiment(store, experiment),
      finished: readRuns(store, getExperiment(store, experiment)),
      failures: readFailedRuns(store, experiment),
      solutions: solutionsOfExperiment(store, experiment, true),
      summaries: runSummaries(store, experiment, target),
      counts: knowledgeOf(store, problem).counts,
    })),
    instances: ownInstances(store),
    collections: listCollections(store),
    library: allEntries(store),
  };
}
