import type { figureMethods } from '#shared/api/figures.ts';
import { figureFile } from '../../services/figures/index.ts';
import { foldsToDraw } from '../../services/transfer/index.ts';
import type { Handlers } from './handler.ts';

export const figureHandlers: Handlers<typeof figureMethods> = {
  'figures.folds': (store, { source }) => foldsToDraw(store, source),
  async 'figures.file'(_, { format, dpi, ...figure }) {
    const { bytes, warnings } = await figureFile(figure, format, dpi);
    return { base64: bytes.toString('base64'), warnings };
  },
};
