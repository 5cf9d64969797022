// The one test that runs Electron itself. It never fetches the runtime: `npx install-electron` does.
import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { installedRuntime } from '#main/cli/electron-runtime.ts';
import { CHECKOUT } from '#test/support/desktop.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';

/** Set to a packaged app's executable, to try that in place of the checkout. */
const packagedApp = process.env.SAWFOLD_PACKAGED_APP;

test('the Electron window runs an experiment and draws its four folds', async ({ skip }) => {
  const executablePath = packagedApp ?? installedRuntime();
  if (!executablePath && process.env.SAWFOLD_REQUIRE_ELECTRON !== '1')
    skip('Electron’s runtime is not installed. Run: npx install-electron');
  expect(executablePath).toBeTruthy();

  const args = [...(packagedApp ? [] : [CHECKOUT]), `--workspace=${scratchWorkspace()}`];
  const app = await _electron.launch({ executablePath: executablePath!, args, chromiumSandbox: true });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.getByRole('navigation', { name: 'Screens' }).waitFor();
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);

  const call = async (method: string, input: unknown) =>
    JSON.parse(
      await page.evaluate(`window.sawfold.call(${JSON.stringify(method)}, ${JSON.stringify(JSON.stringify(input))})`),
    ).value;
  const problem = { plan: 'A', lattice: 'square', sequence: 'HPHPPHHPHPPHPHHPPHPH' };
  const started = await call('experiments.start', { problem, instance: 'S1-1', runs: 200, seed: 1 });
  await expect
    .poll(() => call('experiments.report', started))
    .toMatchObject({ state: 'done', hits: 200, unique: { rotation: 4 } });
  await page.evaluate(`location.hash = '/gallery?experiment=${started.experiment}'`);
  await expect.poll(() => page.locator('main svg[role=img]').count()).toBeGreaterThanOrEqual(4);
  expect(errors).toEqual([]);
});
