import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { nextFrame, painted, watchWebGl } from './support/webgl.ts';
import { browserTest, turnOnWebGl } from './support/window.ts';

turnOnWebGl();

/** The share of pixels that differ plainly between two screenshots, of those that are not white in both. */
function differing(page: Page, ...pictures: [Buffer, Buffer]) {
  return page.evaluate(
    async (sources) => {
      const [a, b] = await Promise.all(
        sources.map(async (source) => {
          const image = Object.assign(new Image(), { src: `data:image/png;base64,${source}` });
          await image.decode();
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
          context.drawImage(image, 0, 0);
          return context.getImageData(0, 0, image.width, image.height).data.filter((_, at) => at % 4 === 0);
        }),
      );
      return a.filter((red, at) => Math.abs(red - b[at]) > 60).length / a.filter((red, at) => red + b[at] < 500).length;
    },
    pictures.map((picture) => picture.toString('base64')),
  );
}

browserTest(
  'With WebGL, 3D103 turns and zooms without refolding, is drawn only on a change, and looks as its SVG does',
  async ({ page, open }) => {
    const use = await watchWebGl(page);
    const loadedThree = () =>
      page.evaluate(() => performance.getEntries().some(({ name }) => name.includes('painter')));
    const [canvas, fold] = [page.getByRole('application'), page.getByRole('textbox', { name: 'Fold' })];
    const picture = () => nextFrame(page).then(() => page.locator('.fold-stage').screenshot());
    await open('/instances?name=S1-1');
    await canvas.locator('.bead-H').first().waitFor();
    expect([await loadedThree(), (await use()).made]).toEqual([false, 0]);

    await open('/instances?name=3D103');
    await painted(page);
    expect(await loadedThree()).toBe(true);
    const [original, atFirst, { frames }] = [await fold.inputValue(), await picture(), await use()];
    await picture();
    expect((await use()).frames).toBe(frames);

    const { x, y, width, height } = (await canvas.boundingBox())!;
    for (const button of ['right', 'left'] as const) {
      await page.mouse.move(x + width / 2, y + height / 2);
      await canvas.getByText(/^Bead \d+, [HP](:|$)/).waitFor();
      await page.mouse.down({ button });
      await page.mouse.move(x + width / 2 + (button === 'left' ? 70 : 8), y + height / 2 + 10, { steps: 2 });
      await page.mouse.up({ button });
    }
    const widthInSight = async () => Number((await canvas.locator('svg').getAttribute('viewBox'))!.split(' ')[2]);
    const whole = await widthInSight();
    await page.mouse.wheel(0, -200);
    await expect.poll(widthInSight).toBeLessThan(0.8 * whole);
    expect(await fold.inputValue()).toBe(original);

    await page.mouse.move(0, 0);
    await canvas.blur();
    const turned = await picture();
    await canvas
      .locator('canvas')
      .evaluate((one: HTMLCanvasElement) =>
        one.getContext('webgl2')!.getExtension('WEBGL_lose_context')!.loseContext(),
      );
    await canvas.locator('.bead-H').first().waitFor();
    expect(await differing(page, turned, atFirst)).toBeGreaterThan(0.4);
    expect(await differing(page, turned, await picture())).toBeLessThan(0.15);

    await open('/instances?name=3D46');
    await painted(page);
    expect((await use()).live).toBe(1);
    await open('/library');
    await expect.poll(use).toMatchObject({ made: 2, live: 0 });
  },
);
