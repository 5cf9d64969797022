import { z } from 'zod';
import { FIGURE_FORMATS, figureStyleSchema } from '../drawing/figure/figure-style.ts';
import type { NamedFold } from '../drawing/figure/solution-figure.ts';
import { query } from './method.ts';
import { solutionSourceSchema } from './transfer.ts';

export interface FoldsToDraw {
  /** To name a file of several after. */
  title: string;
  folds: NamedFold[];
  warnings: string[];
}

const millimetres = z.number().positive();

export const figureMethods = {
  'figures.folds': query(z.object({ source: solutionSourceSchema })).returns<FoldsToDraw>(),
  /** A figure that the window has drawn, as a file in our font. A warning names letters that the font lacks. */
  'figures.file': query(
    z.object({
      svg: z.string(),
      width: millimetres,
      height: millimetres,
      format: z.enum(FIGURE_FORMATS),
      dpi: figureStyleSchema.shape.dpi,
    }),
  ).returns<{ base64: string; warnings: string[] }>(),
};
