// `npm run screenshot` remakes the README's pictures from real experiments in a new workspace.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sawfoldJson, serveSawfold } from '#test/support/cli.ts';
import { takeFoldPictures } from './fold-pictures.ts';
import { launchChromium } from './support/chromium.ts';

const folder = (process.env.SAWFOLD_DATA = mkdtempSync(join(tmpdir(), 'sawfold-screenshot-')));
const workspace = join(folder, 'benchmarks.sawfold');
const { experiment } = await sawfoldJson(
  'run',
  '--instance',
  'S1-1',
  '--runs',
  1000,
  '--seed',
  1,
  '--workspace',
  workspace,
);
await sawfoldJson('exact', '--instance', 'S1-1', '--count', '--workspace', workspace);

const [server, browser] = await Promise.all([serveSawfold(workspace), launchChromium({ webGl: true })]);
try {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
  });
  await page.goto(`${server.url}#/experiments/${experiment}`);
  await page.getByRole('img', { name: 'Chart: walkLength' }).locator('svg').waitFor();
  await page.getByText('4 of 4 found').first().waitFor();
  await page.waitForTimeout(1500);
  await page.screenshot({ path: join(import.meta.dirname, '../../docs/screenshot.png') });
  await takeFoldPictures(browser, server.url, workspace);
} finally {
  await Promise.all([browser.close(), server.stop()]);
  rmSync(folder, { recursive: true });
}
