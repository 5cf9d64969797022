import { expect } from 'vitest';
import { drop } from './support/drop.ts';
import { browserTest } from './support/window.ts';

const FOLDS = 'Folds of S1-1\r\nLFLLRRLFLLRLRRLLFL\r\n\r\nfigure8: dlluruluurdrdrurddl −10\r\n';

browserTest(
  'folds and sequences come in by dialog, paste and drop, and go out again',
  async ({ page, open, call, checkLook, saved }) => {
    const dialog = page.getByRole('dialog', { name: 'Import sequences or folds' });
    const confirm = async (what: string) => {
      await dialog.getByRole('button', { name: `Import ${what}` }).click();
      await dialog.waitFor({ state: 'detached' });
    };
    await open('/library');

    // A chosen file, whose folds need their sequence.
    await page.getByRole('button', { name: 'Import…' }).click();
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      dialog.getByRole('button', { name: 'Choose files…' }).click(),
    ]);
    await chooser.setFiles({
      name: '<b>folds.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from(`\uFEFF${FOLDS}`, 'utf16le'),
    });
    await dialog.getByText('Line 2, column 1: This fold has no sequence').waitFor();
    await dialog.getByLabel('Sequence of the folds').selectOption({ label: 'S1-1' });
    await dialog.getByText('Line 4: The energy is given as -10, but the fold scores -9.').waitFor();
    await dialog.getByLabel('Citation').fill('A paper, 2020');
    await dialog.getByLabel('Collection').fill('Published');
    await checkLook('import-preview');
    expect(await call('library.overview', {})).toMatchObject({ entries: 0 });
    await confirm('2 solutions');
    expect(await call('library.overview', {})).toMatchObject({
      referenced: 2,
      collections: [{ name: 'Published', size: 2 }],
    });

    // A paste that can be read in two ways.
    await page.evaluate(() => navigator.clipboard.writeText('zigzag 011100 FRFRF'));
    await page.locator('main').press('ControlOrMeta+V');
    await dialog.getByRole('button', { name: /Read as CPSP/ }).waitFor();
    expect(await dialog.getByRole('button', { name: /^Import/ }).isDisabled()).toBe(true);
    await checkLook('import-choice');
    await dialog.getByRole('button', { name: /Read as CPSP/ }).click();
    await dialog.getByLabel('In digits, 0 is H').check();
    await dialog.getByRole('cell', { name: 'HPPPHH' }).waitFor();
    await confirm('1 solution');

    // A dropped FASTA file, under another scheme.
    await drop(page, 'proteins.fasta', '>typo\nHP?H\n>kinase\nMKTAYIAK\n>short\nHP\n');
    await dialog.getByText('2 rows cannot be read.').waitFor();
    expect(await dialog.getByRole('list', { name: 'Faults' }).locator('mark').allTextContents()).toEqual(['?', ' ']);
    await checkLook('import-faults');
    await dialog.getByRole('button', { name: 'Skip them, and keep 1 item' }).click();
    await dialog.getByText('Show the skipped rows').click();
    await checkLook('import-skipped');
    await dialog.getByRole('cell', { name: 'HPPHPHHP' }).waitFor();
    await dialog.getByLabel('Amino acids').selectOption({ label: 'Biopython (H = CFILMVWY)' });
    await confirm('1 sequence');
    expect(await call('instances.get', { name: 'kinase' })).toMatchObject({
      sequence: 'HPPPHHPP',
      note: expect.stringContaining('Biopython'),
    });

    const exportAs = (name: RegExp, then?: () => Promise<void>) =>
      saved(async () => {
        await page.getByRole('button', { name: 'Export all' }).click();
        await page.getByRole('menuitem', { name }).click();
        await then?.();
      });
    const png = await exportAs(/PNG/, () => page.getByRole('button', { name: 'Save as PNG' }).click());
    expect([png.name, png.bytes.toString('latin1', 1, 4)]).toEqual(['library_3-folds.png', 'PNG']);
    const json = await exportAs(/JSON/);
    expect([json.name, JSON.parse(json.text).items.length]).toEqual(['library.json', 3]);
    await drop(page, json.name, json.text);
    await confirm('3 solutions');
    await page.getByText('The workspace already had 3.').waitFor();
  },
);
