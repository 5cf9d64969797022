import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { browserTest, turnOnWebGl } from './support/window.ts';

turnOnWebGl();

/** The dark pixels in the top 5 mm of a picture at 300 dpi. */
const inkInTitle = (page: Page, png: Buffer) =>
  page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const pen = new OffscreenCanvas(image.width, 59).getContext('2d')!;
    pen.drawImage(image, 0, 0);
    return pen.getImageData(0, 0, image.width, 59).data.filter((level, at) => at % 4 === 0 && level < 128).length;
  }, png.toString('base64'));

browserTest(
  'A fold and a chart are saved from one dialog, as its preview shows them',
  async ({ page, open, checkLook, saved }) => {
    const dialog = page.getByRole('dialog', { name: 'Save figure' });
    const preview = dialog.getByRole('img');
    const save = (format: string) => saved(() => dialog.getByRole('button', { name: `Save as ${format}` }).click());
    const opener = page.getByRole('button', { name: /^Save figure/ });

    await open('/instances');
    await opener.press('Enter');
    await preview.getByText('H–H contact').waitFor();
    await page.keyboard.type('<b>x</b> ≥ 1');
    await preview.locator('text', { hasText: '<b>x</b> ≥ 1' }).waitFor();
    await dialog.getByLabel('Bead numbers').check();
    await preview.getByText('20', { exact: true }).waitFor();
    await checkLook('figure-fold');
    await dialog.getByLabel('Width (mm)').fill('8');
    await dialog.getByRole('alert').getByText('from 30 to 1,000 mm').waitFor();
    await dialog.getByRole('radio', { name: '2 columns' }).check();
    await dialog.getByLabel('Resolution').selectOption('300 dpi');
    const png = await save('PNG');
    // 170 mm at 300 dpi, which is 11,811 pixels a metre.
    expect([png.name, png.bytes.readUInt32BE(16)]).toEqual(['S1-1_E-9.png', 2008]);
    expect(png.bytes.readUInt32BE(png.bytes.indexOf('pHYs') + 4)).toBe(11_811);
    expect(await inkInTitle(page, png.bytes)).toBeGreaterThan(500);

    await expect.poll(() => opener.evaluate((button) => button === document.activeElement)).toBe(true);
    await page.keyboard.press('Enter');
    expect(await dialog.getByLabel('Title').inputValue()).toBe('<b>x</b> ≥ 1');
    const pdf = await save('PDF');
    expect([pdf.name, pdf.text]).toEqual(['S1-1_E-9.pdf', expect.stringMatching(/MediaBox \[0 0 481\.8/)]);

    await open('/instances?lattice=cubic&sequence=HPPHPH&fold=20033');
    await page.locator('canvas[data-painted]').waitFor();
    await opener.click();
    await dialog.getByLabel('Lit as in the 3D view').check();
    await dialog.getByLabel('Resolution').selectOption('150 dpi');
    const { text } = await save('SVG');
    const [, scale, across, pixels] = /scale\(([\d.]+)\)"><image[^>]* width="([\d.]+)"[^>]*base64,([^"]+)/.exec(text)!;
    const picture = Buffer.from(pixels, 'base64');
    // A figure has 108 units to the inch, and a blank picture would pack into far less.
    expect(picture.readUInt32BE(16)).toBeCloseTo((150 * Number(scale) * Number(across)) / 108, -0.3);
    expect(picture.length).toBeGreaterThan(8000);

    await open('/walk');
    await page.getByRole('button', { name: 'Save figure: The whole walk' }).click();
    await dialog.getByRole('radio', { name: 'Grey' }).check();
    await dialog.getByLabel('Clear background').check();
    await dialog.getByLabel('Height (mm)').fill('60');
    const svg = await save('SVG');
    expect(svg.name).toBe('Walk-inspector_The-whole-walk.svg');
    expect(svg.text).toMatch(/width="170mm" height="60mm"[^]*>target<[^]*@font-face/);
    expect(svg.text.match(/"#\w{6}"/g)!.filter((colour) => !/#(..)\1\1/.test(colour))).toEqual([]);
    expect(svg.text).not.toMatch(/<rect[^>]*fill="#ffffff"/);
  },
);
