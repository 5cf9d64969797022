import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { listExperiments } from '#main/store/experiments.ts';
import { sawfoldJson } from '#test/support/cli.ts';
import { inStore, untimedRuns } from '#test/support/runs.ts';
import { S1_1 } from '#test/support/workbench.ts';
import { browserTest } from './support/window.ts';

browserTest(
  'a workspace is backed up while it runs, left for a new one, merged into that, and reopened',
  async ({ page, open, call, workspace, checkLook }) => {
    const choose = async (menu: string, item: string | RegExp) => {
      await page.getByRole('button', { name: menu, exact: true }).click();
      await page.getByRole('menuitem', { name: item }).click();
    };
    const press = (name: string) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
    const typeName = (text: string) => page.getByRole('dialog').getByLabel('Name', { exact: true }).fill(text);

    await open('/');
    const started = await call('experiments.start', { problem: S1_1, target: -9, runs: 1_000_000 });
    await expect.poll(async () => (await call('experiments.get', started)).finishedRuns).toBeGreaterThan(0);
    await choose('test.sawfold', 'Back up…');
    await typeName('test');
    await press('Back up');
    await page.getByText('is already there').waitFor();
    await typeName('copy');
    await press('Back up');
    await page.getByText('Backed up to').waitFor();
    const backup = join(dirname(workspace), 'copy.sawfold');
    const [{ finishedRuns, state }] = inStore(backup, listExperiments);
    expect([state, inStore(backup, (store) => untimedRuns(store, 1).length)]).toEqual(['interrupted', finishedRuns]);

    await choose('test.sawfold', 'New workspace…');
    await typeName('<b>x');
    await press('Create');
    await press('Leave');
    await choose('<b>x.sawfold', /Merge/);
    expect(await sawfoldJson('list', '--workspace', workspace)).toMatchObject([{ state: 'interrupted' }]);
    await press('copy.sawfold');
    await checkLook('merge-dialog');
    await press('Merge');
    await page.getByText('Merged 1 file: 1 new experiment').waitFor();
    expect(await call('experiments.list', {})).toMatchObject([{ finishedRuns }]);

    await choose('<b>x.sawfold', /test\.sawfold/);
    await page.getByRole('button', { name: 'test.sawfold' }).waitFor();
    expect((await call('status.pulse', {})).file).toBe(workspace);
  },
);

browserTest(
  'a study is saved as a job folder, run elsewhere, and merged back',
  async ({ page, open, call, workspace, checkLook }) => {
    await open('/experiments/new?instance=S1-1&solver=saw');
    await page.getByRole('button', { name: 'Save for a cluster…' }).click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Tasks').fill('1');
    await checkLook('cluster-dialog');
    await dialog.getByRole('button', { name: 'Save the job' }).click();
    await page.getByText(/Saved .* runs as 1 task in/).waitFor();
    expect(await call('experiments.list', {})).toMatchObject([{ state: 'paused', finishedRuns: 0 }]);

    await sawfoldJson('resume', '--all', '--workspace', join(dirname(workspace), 'sawfold-job/shards/1.sawfold'));
    await page.getByRole('button', { name: 'test.sawfold' }).click();
    await page.getByRole('menuitem', { name: /Merge/ }).click();
    await dialog.getByRole('button', { name: 'sawfold-job' }).click();
    await dialog.getByRole('button', { name: 'Merge', exact: true }).click();
    await page.getByText(/Merged 1 file: .* new runs/).waitFor();
    expect(await call('experiments.list', {})).toMatchObject([{ state: 'done', censored: 0 }]);
  },
);
