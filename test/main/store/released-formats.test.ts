// A real workspace of each format version, and what it held when that version wrote it. Neither ever changes.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { MIGRATIONS } from '#main/store/migrations.ts';
import { readRuns } from '#main/store/run-reading.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { inStore, untimedRuns } from '#test/support/runs.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';
import { storedContent } from '#test/support/stored-content.ts';
import { testWorkbench } from '#test/support/workbench.ts';

const schemaOf = ({ database }) => database.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all();

describe.each(MIGRATIONS.map((_, at) => at + 1))('a workspace of format %i', (format) => {
  const fixture = join(import.meta.dirname, `../../fixtures/workspaces/format-${format}`);
  const content = JSON.parse(readFileSync(`${fixture}.json`, 'utf8'));

  function copy() {
    const file = scratchWorkspace();
    copyFileSync(`${fixture}.sawfold`, file);
    return file;
  }

  test('opens whole, with the tables of a new one', () => {
    const file = copy();
    expect(inStore(file, storedContent)).toMatchObject(content);
    expect(inStore(file, schemaOf)).toEqual(inStore(scratchWorkspace(), schemaOf));
  });

  test('has a paused experiment that resumes as if it had never stopped', async () => {
    const { call, run, store, workbench } = testWorkbench({ file: copy() });
    const { experiment, problem, target, seed, runs } = content.experiments.find(({ state }) => state === 'paused');
    await call('experiments.resume', { experiments: [experiment] });
    await followExperiments(workbench, [experiment]);
    expect(untimedRuns(store, experiment)).toEqual(untimedRuns(store, await run({ problem, target, seed, runs })));
  });

  test('has an experiment of `auto` that gets further runs, and says which revision made each', async () => {
    const { call, store, workbench } = testWorkbench({ file: copy() });
    const { experiment, runs, solverRevision, finished } = content.experiments.find(({ solver }) => solver === 'auto');
    store.database.exec(`UPDATE experiments SET runs = runs + 3, state = 'paused' WHERE id = ${experiment}`);
    await call('experiments.resume', { experiments: [experiment] });
    const [ended] = await followExperiments(workbench, [experiment]);
    const { revision } = SOLVER_FACTS.auto;
    const revisions = [
      { revision: solverRevision, runs: [[1, runs]] },
      { revision, runs: [[runs + 1, runs + 3]] },
    ];
    expect([ended.state, ended.revisions]).toEqual(['done', revision === solverRevision ? undefined : revisions]);
    expect(readRuns(store, ended, 0, runs)).toEqual(finished);
    const merged = await testWorkbench().call('cluster.merge', { paths: [store.file] });
    expect(merged.experiments.find(({ name }) => name === ended.name)?.revisions).toEqual(ended.revisions);
  });

  test('can be merged into another', async () => {
    const { call } = testWorkbench();
    expect(await call('cluster.merge', { paths: [`${fixture}.sawfold`] })).toMatchObject({
      newRuns: content.experiments.reduce((sum, { finishedRuns }) => sum + finishedRuns, 0),
      newInstances: content.instances.length,
      newLibraryEntries: content.library.length,
      newComparisons: content.comparisons?.length ?? 0,
      foldTables: (content.foldTables ?? []).map(({ name, rows, proven }) => ({ name, rows, proven })),
    });
  });
});
