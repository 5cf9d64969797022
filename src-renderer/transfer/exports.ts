import type { Scope } from '#shared/api/gallery.ts';
import type { ExportedFile, SolutionRequest } from '#shared/api/transfer.ts';
import {
  RUN_FILES,
  SOLUTION_FILES,
  type RunFormat,
  type SolutionFormat,
} from '#shared/formats/files/export-formats.ts';
import { counted } from '#shared/text.ts';
import { blobOf } from '../api/base64.ts';
import { call } from '../api/call.ts';
import { notify } from '../controls/feedback.ts';
import { fileNameOf, saveFile } from '../controls/save-file.ts';
import { figureToSave } from '../figures/open-figure.ts';

function report({ count, warnings }: ExportedFile, noun: string): void {
  notify([`Exported ${counted(count, noun)}.`, ...warnings].join(' '));
}

export async function exportSolutions(source: SolutionRequest, format: SolutionFormat): Promise<void> {
  const file = await call('transfer.exportSolutions', { source, format });
  saveFile(fileNameOf(file.title, SOLUTION_FILES[format].extension), await blobOf(file.base64));
  report(file, source.kind === 'instances' ? 'sequence' : 'solution');
}

export async function exportPicture(source: SolutionRequest): Promise<void> {
  const { title, folds, warnings } = await call('figures.folds', { source });
  const { foldsFigure } = await import('#shared/drawing/figure/solution-figure.ts');
  figureToSave.value = foldsFigure(folds, title);
  if (warnings.length > 0) notify(warnings.join(' '));
}

export async function exportRuns(scope: Scope, format: RunFormat): Promise<void> {
  const file = await call('transfer.exportRuns', { scope, format });
  saveFile(fileNameOf(`${file.title} runs`, RUN_FILES[format].extension), await blobOf(file.base64));
  report(file, 'run');
}
