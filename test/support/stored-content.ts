import { listAnalyses } from '#main/services/analyses/index.ts';
import { partsOf } from '#main/store/analyses.ts';
import { allSearches } from '#main/store/searches.ts';
import { keptComparisons, solverLabels } from '#main/services/compare/index.ts';
import { allRows, listFoldTables } from '#main/services/fold-tables/index.ts';
import { instanceNames, listSets } from '#main/services/instances/index.ts';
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
    sets: listSets(store).map(({ name }) => ({ name, members: instanceNames(store, { set: name }) })),
    foldTables: listFoldTables(store).map((table) => ({
      ...table,
      // A standing is worked out, and its words may change.
      content: allRows(store, table.table).map((row) => ({ ...row, standing: undefined })),
    })),
    analyses: listAnalyses(store).map((one) => ({ ...one, content: partsOf(store, one.analysis) })),
    searches: allSearches(store),
    comparisons: keptComparisons(store),
    solverNames: solverLabels(store).map(({ solver, name }) => ({ solver, name })),
  };
}
