import { badInput } from '../errors.ts';
import { directionsOf, sitesOf, turnsOf } from '../lattice/fold.ts';
import type { Lattice } from '../lattice/lattice.ts';
import { DIALECTS, FOLD_FORMAT_LABELS, foldFormatsOn, type FoldFormat } from './fold-formats.ts';

export function foldText(lattice: Lattice, fold: string, format: FoldFormat): string {
  if (format === 'coordinates') {
    const tuples = sitesOf(lattice, fold).map((site) => `(${site.slice(0, lattice.dimensions).join(',')})`);
    return tuples.join(' ');
  }
  const signs = DIALECTS[format].signs[lattice.name];
  if (!signs) {
    const others = foldFormatsOn(lattice.name).join(', ');
    throw badInput(`${FOLD_FORMAT_LABELS[format]} cannot describe the ${lattice.name} lattice. Choose ${others}.`);
  }
  const moves = DIALECTS[format].means === 'turn' ? turnsOf(fold) : directionsOf(lattice, fold);
  const separator = format === 'prospr' ? ',' : format === 'compass' && lattice.name === 'triangular' ? ' ' : '';
  return moves
    .slice(format === 'relative-short' ? 1 : 0)
    .map((move) => signs[move])
    .join(separator);
}

export interface FoldNotation {
  format: FoldFormat;
  label: string;
  text: string;
}

/** The fold in every notation that suits its lattice. */
export function foldNotations(lattice: Lattice, fold: string): FoldNotation[] {
  return foldFormatsOn(lattice.name).map((format) => ({
    format,
    label: FOLD_FORMAT_LABELS[format],
    text: foldText(lattice, fold, format),
  }));
}
