import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { faultsOfLook } from './support/looks.ts';
import { browserTest } from './support/window.ts';

browserTest(
  'The checks of every browser test notice faults that are planted',
  async ({ page, open, checkLook, complaints }) => {
    await open('/nowhere');
    await page.getByText('There is no screen at this address').waitFor();
    await checkLook('not-found');

    await page.evaluate(() => {
      document.querySelector('.screen-body')!.innerHTML = `
      <p>Below</p><p style="margin-top: -28px">Above</p>
      <p style="width: 40px; overflow: hidden; white-space: nowrap">Too long for its box</p>
      <p style="width: 40px" class="truncate">Too long, and says so</p>
      <p style="color: #222">Dark on dark</p>
      <p style="font-family: serif">Q</p><p>☃ 10⁻⁴ ≥ ∞</p>
      <p><button style="width: 30px; height: 30px"></button></p>`;
      document.body.insertAdjacentHTML(
        'beforeend',
        '<p style="position: fixed; top: 500px; left: 1260px; width: 200px">Off the small screen</p>',
      );
      console.error('Planted');
    });
    const faults = (await faultsOfLook(page, 'planted')).join('\n');
    expect(faults).toMatch(/light, 1920: <p> "(Below|Above)" overlaps <p> "(Above|Below)"/);
    expect(faults).toContain('"Too long for its box" is cut off');
    expect(faults).not.toContain('says so');
    expect(faults).toContain('1280: <p> "Off the small screen" is cut off');
    expect(faults).not.toContain('1920: <p> "Off the small screen"');
    expect(faults).toContain('dark, 1280: color-contrast');
    expect(faults).not.toContain('light, 1280: color-contrast');
    expect(faults).toContain('button-name');
    expect(faults.match(/(?<=a system font draws )\S/g)).toEqual(['Q', '☃']);
    expect(complaints.splice(0)).toEqual(['Console error: Planted']);

    const other = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
    onTestFinished(() => other.close().closeAllConnections());
    await once(other, 'listening');
    const address = `http://127.0.0.1:${(other.address() as AddressInfo).port}/`;
    await page.goto(address);
    expect(complaints.splice(0)).toContain(`Request to ${address}`);
  },
);

browserTest(
  'The frame follows the keyboard and the theme switch, and catches up after a lost connection',
  async ({ page, open, call, complaints }) => {
    await open('/instances');
    await page.getByRole('heading', { name: 'S1-1' }).waitFor();
    await page.keyboard.press('Alt+3');
    await page.locator('nav [aria-current=page]', { hasText: 'Gallery' }).waitFor();
    await page.keyboard.press('Alt+1');

    await page.getByRole('button', { name: 'Theme' }).click();
    await page.getByRole('menuitem', { name: 'Dark' }).click();
    await page.reload();
    await page.getByRole('heading', { name: 'S1-1' }).waitFor();
    expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe('dark');

    await page.context().setOffline(true);
    await page.getByText('Connection lost.').waitFor();
    await call('instances.create', { name: 'Made meanwhile', lattice: 'square', sequence: 'HPPH' });
    await page.context().setOffline(false);
    await page.getByRole('link', { name: 'Made meanwhile' }).waitFor();
    expect(await page.getByText('Connection lost.').count()).toBe(0);
    expect(complaints.splice(0).filter((complaint) => !complaint.includes('ERR_INTERNET_DISCONNECTED'))).toEqual([]);
  },
);

browserTest(
  'Menus, dialogs and toasts hand the focus on, and Undo outlives an Escape',
  async ({ page, open, call }) => {
    await call('instances.create', { name: 'Mine', lattice: 'square', sequence: 'HPPH' });
    await open('/instances?name=Mine');
    const focusIsOn = (name: string) =>
      expect
        .poll(() =>
          page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent.trim()),
        )
        .toMatch(name);
    const choose = async (name: string) => {
      await page.getByRole('button', { name: 'More actions' }).press('ArrowDown');
      await page.getByRole('menu').waitFor();
      await page.keyboard.type(name.slice(0, 3));
      await focusIsOn(name);
      await page.keyboard.press('Enter');
    };

    await choose('Rename');
    await page.getByRole('dialog').getByLabel('Name').press('Escape');
    await focusIsOn('More actions');

    await choose('Delete');
    const undo = page.getByRole('status').getByRole('button', { name: 'Undo' });
    await undo.waitFor();
    await page.keyboard.press('Escape');
    for (const key of ['F8', 'Tab', 'Tab']) await page.keyboard.press(key);
    await focusIsOn('Undo');
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: /Mine/ }).waitFor();
    expect(await undo.count()).toBe(0);
  },
);
