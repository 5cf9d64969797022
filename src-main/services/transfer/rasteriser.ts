// SVG to PNG with no display. The window has a canvas for this.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Over 300 dpi at the width of a printed page. A sheet of many folds gets more. */
const LONG_SIDE = { least: 2400, most: 6000 };
const FONT_SUBSETS = ['latin', 'latin-ext', 'greek', 'cyrillic'];

const packageFile = (path: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(path));

let ready: Promise<void> | undefined;

export async function pngOfSvg(svg: Uint8Array): Promise<Uint8Array> {
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm');
  await (ready ??= initWasm(packageFile('@resvg/resvg-wasm/index_bg.wasm')));
  const fontBuffers = FONT_SUBSETS.map((subset) =>
    packageFile(`@fontsource-variable/inter/files/inter-${subset}-wght-normal.woff2`),
  );
  const { width, height } = new Resvg(svg);
  const longSide = Math.max(width, height);
  const zoom = Math.min(LONG_SIDE.most, Math.max(LONG_SIDE.least, 1.5 * longSide)) / longSide;
  return new Resvg(svg, { fitTo: { mode: 'zoom', value: zoom }, font: { fontBuffers } }).render().asPng();
}
