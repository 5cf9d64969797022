import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { tilesOf } from './support/solutions.ts';
import { browserTest } from './support/window.ts';

/** The corners of a cube. Its contacts are 1–4, 1–8, 2–7, 3–6 and 5–8. */
const CUBE = { lattice: 'cubic', sequence: 'HHHHHHHH', fold: '2003300' } as const;

const keysOf =
  (page: Page) =>
  async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };

browserTest(
  'Without WebGL and from the keyboard, a solution’s picture, map and sequence point at each other, and every view opens',
  async ({ page, open, call }) => {
    const keys = keysOf(page);
    await call('library.add', { solution: CUBE });
    await open('/library');
    await tilesOf(page).click();
    const dialog = page.getByRole('dialog');
    const [stage, strip] = [
      dialog.getByRole('group', { name: /^3D view|^Picture/ }),
      dialog.getByLabel('Bead in the chain'),
    ];
    const drawn = (kind: string) => expect.poll(() => stage.locator(kind).count());
    await drawn('.contact').toBe(5);

    await strip.press('ArrowRight');
    await stage.getByText('Bead 1, H: in contact with 4, 8').waitFor();
    await drawn('.partner').toBe(2);
    expect(await dialog.locator('.marks circle').count()).toBe(4);
    await dialog.getByLabel('Contact in the map').press('ArrowLeft');
    await stage.getByText('Beads 5 and 8: in contact').waitFor();
    expect(await strip.locator('.pointed').evaluateAll((all) => all.map((one) => one.dataset.bead))).toEqual([
      '4',
      '7',
    ]);
    await stage.press('.');
    expect(await strip.getAttribute('aria-valuetext')).toBe('Bead 6, H: in contact with 3');
    await keys('Escape');
    await drawn('.partner').toBe(0);
    await dialog.locator('[data-beads="1 6"]').first().hover({ force: true });
    await stage.getByText('Beads 2 and 7: in contact').waitFor();
    await stage.locator('.first-bead').hover({ force: true });
    await expect.poll(() => strip.locator('.partner').count()).toBe(2);
    await page.mouse.move(0, 0);

    const firstBeadAt = () => stage.locator('.first-bead').boundingBox();
    const atFirst = await firstBeadAt();
    for (const key of ['ArrowRight', '+', 'Shift+ArrowUp']) {
      await keys(key);
      expect(await firstBeadAt()).not.toEqual(atFirst);
      await keys('0');
      expect(await firstBeadAt()).toEqual(atFirst);
    }

    await keys('f');
    expect(await dialog.locator('.viewer-body').boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
    await dialog.getByLabel('Show', { exact: true }).focus();
    await keys('ArrowDown', 'ArrowDown');
    await drawn('.core-face').toBe(12);
    await keys('ArrowDown');
    await drawn('.bead-H').toBe(4);
    await stage.press('PageUp');
    await dialog.getByText('2 of 2').waitFor();
    await dialog.getByLabel('Show', { exact: true }).press('ArrowDown');
    await stage.getByText('1 contact, 3 to the next').waitFor();
    await keys('Tab', 'Tab', 'End');
    await drawn('.contact').toBe(0);
    await keys('Escape');
    await dialog.getByRole('button', { name: 'Fill the window' }).waitFor();

    await open(
      `/compare?${new URLSearchParams({ view: 'solutions', ...CUBE, lattice2: 'cubic', sequence2: CUBE.sequence, fold2: '2003302' })}`,
    );
    await page.getByRole('radio', { name: 'Apart' }).press('ArrowRight');
    await expect.poll(() => page.locator('.overlay .bond').count()).toBe(8);
  },
);

browserTest(
  'A fold is drawn from nothing by mouse and by keys, and a bead that cannot move says why',
  async ({ page, open }) => {
    const keys = keysOf(page);
    const canvas = page.getByRole('application');
    const chain = () =>
      Promise.all(['Sequence', 'Fold'].map((name) => page.getByRole('textbox', { name }).inputValue()));
    async function clickBesideEnd(right: number, up: number, modifiers: 'Shift'[] = []) {
      const end = canvas.locator('.bead-H, .bead-P').last();
      const [x, y] = await Promise.all(['cx', 'cy'].map(async (name) => Number(await end.getAttribute(name))));
      await canvas.locator(`.end[transform^="translate(${x + 40 * right} ${y - 40 * up})"]`).click({ modifiers });
    }

    await open('/instances?lattice=square&sequence=PPPPP&fold=2222');
    await page.getByRole('button', { name: 'Draw a new fold' }).click();
    await keys('Escape');
    expect(await canvas.locator('.bead-P').count()).toBe(5);
    await page.getByRole('button', { name: 'Draw a new fold' }).click();
    await clickBesideEnd(1, 0, ['Shift']);
    await clickBesideEnd(0, 1, ['Shift']);
    await clickBesideEnd(-1, 0);
    expect(await chain()).toEqual(['HPPH', '200']);
    await keys('Shift+Enter', 'ArrowDown', 'Enter');
    expect(await chain()).toEqual(['HPPHPH', '20012']);
    await keys('Backspace', 'Backspace', 'Backspace', 'Backspace');
    await canvas.getByText('A chain has at least 3 beads.').waitFor();

    await open('/instances?lattice=square&sequence=HHHHHHHHHHHH&fold=20020202202');
    await page.getByRole('heading', { name: 'Fold of 12 beads' }).waitFor();
    await canvas.press('Shift+ArrowUp');
    await canvas.getByText('Bead 1 cannot move: every site beside bead 2 is taken.').waitFor();

    await open('/instances?lattice=cubic&sequence=HPPP&fold=222');
    await page.getByRole('heading', { name: 'Fold of 4 beads' }).waitFor();
    const bead = canvas.locator('.bead-H').first();
    await bead.click({ force: true });
    expect(await chain()).toEqual(['HPPP', '222']);
    await page.keyboard.down('Control');
    await bead.dragTo(canvas, { force: true, targetPosition: { x: 200, y: 10 } });
    await page.keyboard.up('Control');
    expect((await chain())[1]).not.toBe('222');
    await bead.dblclick({ force: true });
    expect((await chain())[0]).toBe('PPPP');
  },
);
