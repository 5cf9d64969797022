import type { Scope } from '#shared/api/gallery.ts';
import type { ExportedFile, SolutionRequest } from '#shared/api/transfer.ts';
import {
  RUN_FILES,
  SOLUTION_FILES,
  type RunFormat,
  type SolutionFormat,
} from '#shared/formats/files/export-formats.ts';
import { counted } from '#shared/text.ts';
import { call } from '../api/call.ts';
import { notify } from '../controls/feedback.ts';
import { fileNameOf, saveFigure, saveFile } from '../controls/save-file.ts';
import { blobOf } from './base64.ts';

function report({ count, warnings }: ExportedFile, noun: string): void {
  notify([`Exported ${counted(count, noun)}.`, ...warnings].join(' '));
}

export async function exportSolutions(source: SolutionRequest, format: SolutionFormat | 'png'): Promise<void> {
  const file = await call('transfer.exportSolutions', { source, format: format === 'png' ? 'svg' : format });
  const content = await blobOf(file.base64);
  if (format === 'png') await saveFigure(file.title, await content.text(), format);
  else saveFile(fileNameOf(file.title, SOLUTION_FILES[format].extension), content);
  report(file, source.kind === 'instances' ? 'sequence' : 'solution');
}

export async function exportRuns(scope: Scope, format: RunFormat): Promise<void> {
  const file = await call('transfer.exportRuns', { scope, format });
  saveFile(fileNameOf(`${file.title} runs`, RUN_FILES[format].extension), await blobOf(file.base64));
  report(file, 'run');
}
