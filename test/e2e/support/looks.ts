import axe from 'axe-core';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { layoutFaults } from './layout-faults.ts';
import { systemFontFaults } from './system-fonts.ts';

export const SMALL_SCREEN = { width: 1280, height: 720 };
const LARGE_SCREEN = { width: 1920, height: 1080 };

/** Waits until the page has answered a change of size or theme. */
function settled(page: Page) {
  return page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    await document.fonts.ready;
    while (document.querySelector('.chart[aria-busy=true]')) await frame();
    await frame();
    // Charts follow a resize after 100 ms.
    if (document.querySelector('.chart-drawing')) await new Promise((resolve) => setTimeout(resolve, 150));
    await frame();
  });
}

async function seriousFindings(page: Page, onlyContrast: boolean) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async (runOnly) => {
      const { axe: checker } = window as unknown as { axe: typeof axe };
      const { violations } = await checker.run(document, { resultTypes: ['violations'], preload: false, runOnly });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
        );
    },
    onlyContrast ? ['color-contrast'] : undefined,
  );
}

/**
 * Serious axe-core findings, text in a system's font, and whatever overlaps or is cut off, at both sizes in light and
 * dark. With SAWFOLD_SCREENSHOTS set to a folder, it leaves a picture of each there.
 */
export async function faultsOfLook(page: Page, name = 'screen') {
  const faults: string[] = [];
  const folder = process.env.SAWFOLD_SCREENSHOTS;
  // This order changes one thing at a time, and ends where tests begin.
  for (const [colorScheme, size] of [
    ['dark', SMALL_SCREEN],
    ['dark', LARGE_SCREEN],
    ['light', LARGE_SCREEN],
    ['light', SMALL_SCREEN],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    await settled(page);
    const found = await page.evaluate(layoutFaults);
    // Size changes no finding, and the theme only those of contrast.
    if (size === SMALL_SCREEN) found.push(...(await seriousFindings(page, colorScheme === 'dark')));
    faults.push(...found.map((fault) => `${name}, ${colorScheme}, ${size.width}: ${fault}`));
    if (folder) await page.screenshot({ path: join(folder, `${name}-${colorScheme}-${size.width}.png`) });
  }
  return [...faults, ...(await systemFontFaults(page)).map((fault) => `${name}: ${fault}`)];
}
