import { FOLD_FORMAT_LABELS, FOLD_FORMATS, type FoldFormat } from '../fold-formats.ts';

interface FileType {
  label: string;
  extension: string;
}

const MOVE_LISTS = Object.fromEntries(
  FOLD_FORMATS.map((format) => [format, { label: FOLD_FORMAT_LABELS[format], extension: 'txt' }]),
) as Record<FoldFormat, FileType>;

/** Where several share an extension, it stands for the first. */
export const SOLUTION_FILES = {
  csv: { label: 'CSV', extension: 'csv' },
  json: { label: 'JSON', extension: 'json' },
  fasta: { label: 'FASTA', extension: 'fasta' },
  pdb: { label: 'PDB', extension: 'pdb' },
  'pdb-chains': { label: 'PDB, side by side', extension: 'pdb' },
  xyz: { label: 'XYZ', extension: 'xyz' },
  svg: { label: 'SVG', extension: 'svg' },
  markdown: { label: 'Markdown', extension: 'md' },
  latex: { label: 'LaTeX', extension: 'tex' },
  ...MOVE_LISTS,
  'prospr-csv': { label: 'Prospr’s amino,fold', extension: 'csv' },
} satisfies Record<string, FileType>;
export type SolutionFormat = keyof typeof SOLUTION_FILES;
export const SOLUTION_FORMATS = Object.keys(SOLUTION_FILES) as SolutionFormat[];

/** Those that can hold a sequence with no fold. */
export const SEQUENCE_FORMATS: readonly SolutionFormat[] = ['csv', 'json', 'fasta', 'markdown', 'latex'];

export const RUN_FILES = {
  'runs-csv': { label: 'Runs as CSV', extension: 'csv' },
  iohanalyzer: { label: 'Runs for IOHanalyzer', extension: 'zip' },
} satisfies Record<string, FileType>;
export type RunFormat = keyof typeof RUN_FILES;
export const RUN_FORMATS = Object.keys(RUN_FILES) as RunFormat[];
