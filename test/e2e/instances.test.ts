import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { browserTest } from './support/window.ts';

const S1_1 = 'HPHPPHHPHPPHPHHPPHPH';

function editorOf(page: Page) {
  // On a plane, beads are drawn in the chain's order.
  const bead = (number: number) => page.locator('.canvas :is(.bead-H, .bead-P)').nth(number - 1);
  return {
    bead,
    sequence: page.getByRole('textbox', { name: 'Sequence' }),
    fold: page.getByRole('textbox', { name: 'Fold' }),
    button: (name: string | RegExp) => page.getByRole('button', { name, exact: true }),
    stat: (label: string) => expect.poll(() => page.locator(`dt:text-is("${label}") + dd`).textContent()),
    async middleOf(number: number) {
      const { x, y, width, height } = (await bead(number).boundingBox())!;
      return { x: x + width / 2, y: y + height / 2 };
    },
  };
}

browserTest(
  'A newcomer sees S1-1, edits it by hand and by text, saves a copy, and starts 1,000 runs',
  async ({ page, open, call, checkLook, saved }) => {
    const { bead, sequence, fold, button, stat, middleOf } = editorOf(page);
    await open('/');
    await stat('Energy').toBe('−9');
    await stat('bbSize').toBe('16');
    await page.getByRole('link', { name: 'Replicate the paper' }).waitFor();
    await checkLook('instances');

    await bead(1).click({ force: true });
    expect(await sequence.inputValue()).toBe(`P${S1_1.slice(1)}`);
    await stat('Weight').toBe('9');
    await page.keyboard.press('Control+z');
    await stat('Energy').toBe('−9');
    await page.keyboard.press('Control+Shift+z');
    await stat('Weight').toBe('9');

    await sequence.fill('HPXH');
    await page.getByText('at position 3').waitFor();
    expect(await sequence.inputValue()).toBe('HPXH');
    expect(await button(/^Fold a sequence/).isDisabled()).toBe(true);
    await sequence.fill('(HP)²PH²PHP²HPH²P²HPH');
    await page.getByText(/Read as run lengths/).waitFor();
    await fold.fill('2000' + '2'.repeat(15));
    await page.getByText('Bead 5 lands on bead 1').waitFor();
    expect(await page.locator('.canvas .collision').count()).toBe(1);
    await checkLook('instances-collision');
    await fold.fill('222');
    await button('Make the chain 4 beads long').click();
    await sequence.fill('HPPH');

    const [from, to] = [await middleOf(4), await middleOf(1)];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x + (2 * (from.x - to.x)) / 3, to.y - (from.x - to.x) / 3);
    await page.mouse.up();
    expect(await fold.inputValue()).toBe('220');
    await bead(2).click({ button: 'right', force: true });
    expect(await fold.inputValue()).toBe('200');
    await stat('Energy').toBe('−1');
    await bead(4).click({ modifiers: ['Shift'], force: true });
    await page.locator('.offer').first().click({ force: true });
    await stat('Energy').toBe('0');
    await button('Undo').click();

    await page.getByRole('link', { name: /^S1-2 / }).click();
    await stat('Length').toBe('24');
    await page.getByRole('region', { name: 'Not saved' }).getByRole('link').click();
    await stat('Length').toBe('4');

    const objectsToClosing = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
    const keptDrafts = async () => call('drafts.list', { workspace: (await call('status.pulse', {})).file });
    await expect.poll(keptDrafts).toMatchObject([{ value: { present: { sequence: 'HPPH' } } }]);
    await button('Save a copy…').click();
    await page.getByRole('textbox', { name: 'Name' }).fill('s1-3');
    await page.keyboard.press('Enter');
    await page.getByText('There is already an instance named "S1-3".').waitFor();
    await page.getByRole('textbox', { name: 'Name' }).fill('<b>x</b>');
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: '<b>x</b>' }).waitFor();
    expect(await call('instances.get', { name: '<b>x</b>' })).toMatchObject({ sequence: 'HPPH', fold: '200' });

    await expect.poll(keptDrafts).toEqual([]);
    await expect.poll(objectsToClosing).toBe(false);

    const saveAs = (format: string) =>
      saved(async () => {
        await button(/^Save figure/).click();
        await button(`Save as ${format}`).click();
      });
    expect((await saveAs('SVG')).text).toContain('>&lt;b&gt;x&lt;/b&gt;</text>');
    const { bytes } = await saveAs('PNG');
    // One column, 85 mm, at 600 dpi.
    expect([bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)]).toEqual(['PNG', 2008]);

    await button('More actions').click();
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await page.getByRole('heading', { name: 'S1-1', exact: true }).waitFor();
    await page.locator('.toasts').getByRole('button', { name: 'Undo' }).click();
    await page.getByRole('heading', { name: '<b>x</b>' }).waitFor();

    await page.getByRole('link', { name: /^S1-1 / }).click();
    await stat('Energy').toBe('−9');
    await button(/^Fold a sequence/).click();
    await page.waitForURL(/#\/experiments\/1$/);
    expect(await call('experiments.get', { experiment: 1 })).toMatchObject({
      instance: 'S1-1',
      solver: 'auto',
      runs: 1000,
      target: -9,
    });
  },
);

browserTest(
  'A linked 3D fold is edited, named and renamed from the keyboard',
  async ({ page, open, call, checkLook }) => {
    const { sequence, fold, stat, middleOf, button } = editorOf(page);
    const keys = async (...names: string[]) => {
      for (const name of names) await page.keyboard.press(name);
    };
    await open('/instances?lattice=cubic&sequence=HPP&fold=222');
    await page.getByText('The fold has the wrong length').waitFor();
    await open('/instances?lattice=cubic&sequence=HPPP&fold=222');
    await page.getByRole('application').focus();
    await keys('End', 'Space', 'ArrowLeft', 'ArrowDown', 'ArrowLeft', 'ArrowDown');
    expect([await sequence.inputValue(), await fold.inputValue()]).toEqual(['HPPH', '233']);
    await stat('Energy').toBe('−1');
    const before = await middleOf(2);
    await keys('d', 'd');
    expect(await middleOf(2)).not.toEqual(before);
    await keys('End', 'Shift+ArrowUp');
    await stat('Energy').toBe('0');

    await keys('Control+z');
    await fold.fill('2?3');
    await fold.press('Escape');
    expect(await fold.inputValue()).toBe('233');
    await keys('Control+s');
    await page.getByRole('textbox', { name: 'Name' }).fill('Hairpin');
    await keys('Enter');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await page.getByRole('heading', { name: 'Hairpin' }).waitFor();
    await button('More actions').press('Enter');
    await page.getByRole('menu').waitFor();
    await keys('ArrowDown', 'Enter');
    await page.getByRole('textbox', { name: 'Name' }).fill('Loop');
    await keys('Enter');
    await page.getByRole('heading', { name: 'Loop' }).waitFor();
    expect(await call('instances.get', { name: 'Loop' })).toMatchObject({
      lattice: 'cubic',
      sequence: 'HPPH',
      fold: '233',
    });

    await page.getByRole('searchbox').fill('3d136');
    await expect.poll(() => page.locator('.instance-row').count()).toBe(1);
    await keys('Enter');
    await stat('Length').toBe('136');
    await checkLook('instances-3d');
  },
);
