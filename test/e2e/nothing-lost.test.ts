import { expect, onTestFinished } from 'vitest';
import { callAt, serveSawfold } from '#test/support/cli.ts';
import { TEN_BEADS } from '#test/support/workbench.ts';
import { browserTest } from './support/window.ts';

browserTest('what was typed outlives Back, and a crash after which the port is another', async (window) => {
  const { page, call, open, workspace } = window;
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const dialog = page.getByRole('dialog');
  const solution = { lattice: 'square', sequence: TEN_BEADS.sequence, fold: '211011011' } as const;
  await call('library.add', { solution, name: 'Mine' });

  await open('/experiments/new');
  await field('Runs').fill('37');
  await open('/instances?name=S1-2');
  await field('Sequence').fill('HHPPHH');
  await open('/experiments/new');
  expect(await field('Runs').inputValue()).toBe('37');

  // Back closes the solution and stays on the screen. Escape leaves no step behind.
  await open('/library');
  await page.getByRole('gridcell').first().click();
  await dialog.getByLabel('Tags').fill('core, paper-2');
  await page.keyboard.press('Enter');
  await dialog.getByRole('button', { name: 'Remove paper-2' }).waitFor();
  await page.goBack();
  await dialog.waitFor({ state: 'detached' });
  expect(page.url()).toMatch(/#\/library$/);
  await page.goForward();
  await dialog.getByRole('button', { name: 'Remove core' }).waitFor();
  await page.keyboard.press('Escape');
  await page.waitForURL(/#\/library$/);
  await page.goBack();
  await page.waitForURL(/#\/experiments\/new$/);
  await page.goForward();

  await page.getByLabel('Select all').click();
  await page.getByRole('button', { name: 'Tag…' }).click();
  await dialog.getByRole('textbox').fill('a, b');
  await page.keyboard.press('Enter');
  await page.getByText('Tagged 1 solution “a” and “b”.').waitFor();
  await page.locator('.toasts').getByRole('button', { name: 'Undo' }).click();
  await expect
    .poll(async () => (await call('library.overview', {})).tags.map(({ tag }) => tag))
    .toEqual(['core', 'paper-2']);

  // The note is never saved, as if the crash had come first.
  await page.route('**/api/library.write', () => undefined);
  await page.getByRole('button', { name: 'Clear', exact: true }).click();
  await page.getByRole('gridcell').first().click();
  await dialog.getByLabel('Note').fill('Half a thought');
  const { file } = await call('status.pulse', {});
  await expect.poll(() => call('drafts.list', { workspace: file })).toHaveLength(3);
  expect(await call('drafts.list', { workspace: `${file}.other` })).toEqual([]);
  await page.goto('about:blank');
  await page.unrouteAll();
  await window.server.stop('SIGKILL');

  const server = await serveSawfold(workspace);
  onTestFinished(async () => void (await server.stop()));
  const next = await page.context().browser()!.newPage();
  onTestFinished(() => next.close());
  await next.goto(`${server.url}#/instances`);
  await next.getByRole('region', { name: 'Not saved' }).getByRole('link').click();
  await expect.poll(() => next.getByRole('textbox', { name: 'Sequence', exact: true }).inputValue()).toBe('HHPPHH');
  const detail = () => callAt(server.url)('solutions.detail', { solution, level: 'rotation' });
  await expect.poll(detail).toMatchObject({ entry: { note: 'Half a thought' } });
  await next.goto(`${server.url}#/experiments/new`);
  const runs = next.getByRole('textbox', { name: 'Runs', exact: true });
  await expect.poll(() => runs.inputValue()).toBe('37');
  await next.getByRole('button', { name: 'Start afresh' }).click();
  expect(await runs.inputValue()).toBe('100');
  await expect.poll(() => callAt(server.url)('drafts.list', { workspace: file })).toHaveLength(1);
});
