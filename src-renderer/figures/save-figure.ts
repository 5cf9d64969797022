import { drawFigure, type Figure } from '#shared/drawing/figure/figure.ts';
import type { FigureFormat, FigureStyle } from '#shared/drawing/figure/figure-style.ts';
import { pixelsOf, withPixelSize, withResolution } from '#shared/drawing/figure/png-resolution.ts';
import { fileNameOf } from '#shared/file-name.ts';
import { call } from '../api/call.ts';
import { blobOf } from '../api/base64.ts';
import { notifyError } from '../controls/feedback.ts';
import { saveFile } from '../controls/save-file.ts';

/** In the system's fonts, which may have letters that ours lacks. */
async function pngInSystemFonts(svg: string, pixels: [number, number], dpi: number): Promise<BlobPart> {
  const image = new Image();
  // A canvas that has drawn SVG from a blob's address cannot be read in every browser.
  image.src = `data:image/svg+xml,${encodeURIComponent(withPixelSize(svg, pixels))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(...pixels);
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  const png = await canvas.convertToBlob({ type: 'image/png' });
  return withResolution(new Uint8Array(await png.arrayBuffer()), dpi);
}

export async function saveFigure(figure: Figure, style: FigureStyle, format: FigureFormat): Promise<void> {
  const { svg, width, height } = drawFigure(figure, style);
  const { dpi } = style;
  const { base64, warnings } = await call('figures.file', { svg, width, height, format, dpi });
  const name = fileNameOf(figure.name, format);
  if (format === 'png' && warnings.length > 0) {
    return saveFile(name, await pngInSystemFonts(svg, pixelsOf({ width, height }, dpi), dpi));
  }
  saveFile(name, await blobOf(base64));
  warnings.forEach(notifyError);
}
