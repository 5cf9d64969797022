import type { PaintRequest } from '#shared/drawing/figure/fold-figure.ts';

/** Draws what is asked, and gives the canvas. That is copied at once, so it may be the one on the screen. */
export type Paint = (request: Omit<PaintRequest, 'grey'>) => CanvasImageSource;

export function asPng(paint: Paint): (request: PaintRequest) => string {
  return ({ grey, ...request }) => {
    const { width, height } = request;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
    pen.imageSmoothingQuality = 'high';
    if (grey) pen.filter = 'grayscale(1)';
    pen.drawImage(paint(request), 0, 0, width, height);
    return canvas.toDataURL();
  };
}
