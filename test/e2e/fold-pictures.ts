// The manual's pictures of folds in space, as the window draws them.
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { sawfoldJson } from '#test/support/cli.ts';
import { nextFrame, painted } from './support/webgl.ts';

/** Stretches of one to four beads, drawn at random. */
const SEQUENCE =
  'HHPHHPPPPHPHHHPHHPPPHPPPHPHPPHHPHPHHHPPHPPPHPHHHHPPPPHHHPHHHPPPHHPHPHHHPHHPPHPPPHPPPHHPPPHHHHPHPPPHH' +
  'HPPPPHPPHPPPHHHHPHHHPHHHPHHPPPPHHHPPHHPPHHHPPHHPPHPHHHHPHPPPHHPPPHHPPHHHHPPHHPPPHPHHHPPHPPHPPHHPHHHH';
const SIDE = 440;
/** What the editor has round its picture when it fills the window. */
const SURROUND = { width: 166, height: 170 };

export async function takeFoldPictures(browser: Browser, url: string, workspace: string) {
  const problem = ['--sequence', SEQUENCE, '--lattice', 'fcc', '--solver', 'auto', '--max-probes', '2e7'];
  const { best } = await sawfoldJson('run', ...problem, '--runs', 1, '--seed', 1, '--workspace', workspace);
  const fcc = new URLSearchParams({ lattice: 'fcc', sequence: SEQUENCE, fold: best.fold });
  const panels = [
    { query: 'name=3D103', title: '3D103', show: 'chain', caption: '3D103 on the cubic lattice' },
    { show: 'solid', caption: 'Its core as a solid' },
    { query: fcc, title: 'Fold of 200 beads', show: 'chain', caption: '200 beads on fcc' },
  ];

  const page = await browser.newPage({
    viewport: { width: SIDE + SURROUND.width, height: SIDE + SURROUND.height },
    deviceScaleFactor: 1.5,
  });
  page.setDefaultTimeout(120_000);
  const figures = { light: '', dark: '' };
  const styles = { ...figures };
  for (const { query, title, show, caption } of panels) {
    if (query) {
      await page.goto(`${url}#/instances?${query}`);
      await page.getByRole('heading', { name: title, exact: true }).waitFor({ state: 'attached' });
      await page.getByRole('button', { name: 'Fill the window' }).press('Enter');
    }
    await page.getByLabel('Show', { exact: true }).selectOption(show);
    await painted(page);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await nextFrame(page).then(() => nextFrame(page));
      const picture = await page.locator('.fold-stage').screenshot();
      const source = `data:image/png;base64,${picture.toString('base64')}`;
      figures[colorScheme] +=
        `<figure><img src="${source}" width="${SIDE}" height="${SIDE}" style="object-fit: contain"><p>${caption}</p></figure>`;
      styles[colorScheme] = await page.evaluate(() => document.documentElement.style.cssText);
    }
  }

  await page.setViewportSize({ width: panels.length * SIDE, height: SIDE + 50 });
  for (const scheme of ['light', 'dark'] as const) {
    const layout =
      'display: flex; height: 100%; padding-top: 8px; font-size: 16px; text-align: center; background: var(--surface)';
    const sheet = `<div style="${styles[scheme]}; ${layout}; color: var(--text)">${figures[scheme]}</div>`;
    await page.evaluate((html) => (document.body.innerHTML = html), sheet);
    await page.screenshot({ path: join(import.meta.dirname, `../../docs/folds-${scheme}.png`) });
  }
}
