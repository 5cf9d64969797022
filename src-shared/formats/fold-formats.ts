// The notations for a fold, and what their signs mean on each lattice.
import { badInput } from '../errors.ts';
import { LATTICE_NAMES, type LatticeName } from '../lattice/lattice.ts';

/** Commoner ones come first, which decides between two readings that are mirror images. */
export const FOLD_FORMATS = [
  'digits',
  'absolute',
  'relative',
  'relative-short',
  'compass',
  'cpsp',
  'prospr',
  'coordinates',
] as const;
export type FoldFormat = (typeof FOLD_FORMATS)[number];
export type MoveFormat = Exclude<FoldFormat, 'coordinates'>;

export interface Dialect {
  /** Whether a sign stands for a turn digit or for a direction, which is then its index in `signs`. */
  means: 'turn' | 'direction';
  signs: Partial<Record<LatticeName, readonly string[]>>;
}

function signs(byLattice: Partial<Record<LatticeName, string>>): Dialect['signs'] {
  return Object.fromEntries(Object.entries(byLattice).map(([lattice, list]) => [lattice, list.split(' ')]));
}

const RELATIVE: Dialect = { means: 'turn', signs: signs({ square: 'L R F', cubic: 'L R F U D' }) };

export const DIALECTS: Readonly<Record<MoveFormat, Dialect>> = {
  digits: {
    means: 'turn',
    signs: signs({ square: '0 1 2', triangular: '0 1 2 3 4', cubic: '0 1 2 3 4', fcc: '0 1 2 3 4 5 6 7 8 9 A' }),
  },
  absolute: { means: 'direction', signs: signs({ square: 'r u l d', cubic: 'r u l d f b' }) },
  relative: RELATIVE,
  'relative-short': RELATIVE,
  compass: {
    means: 'direction',
    signs: signs({ square: 'E N W S', triangular: 'E NE NW W SW SE', cubic: 'E N W S U D' }),
  },
  // CPSP itself has R = +y on the square and cubic lattices, but L = +y on fcc.
  cpsp: {
    means: 'direction',
    signs: signs({ square: 'F R B L', cubic: 'F R B L U D', fcc: 'FL BL BR FR FU LU BU RU FD LD BD RD' }),
  },
  prospr: { means: 'direction', signs: signs({ square: '1 2 -1 -2', cubic: '1 2 -1 -2 3 -3' }) },
};

export const FOLD_FORMAT_LABELS: Readonly<Record<FoldFormat, string>> = {
  digits: 'Turn digits',
  absolute: 'Absolute moves',
  relative: 'Relative moves (n−1)',
  'relative-short': 'Relative moves (n−2)',
  compass: 'Compass moves',
  cpsp: 'CPSP and LatPack moves',
  prospr: 'Prospr moves',
  coordinates: 'Coordinates',
};

/** The label as it stands in mid-sentence. */
export function foldFormatPhrase(format: FoldFormat): string {
  const label = FOLD_FORMAT_LABELS[format];
  return format === 'cpsp' || format === 'prospr' ? label : label.toLowerCase();
}

export function latticesOf(format: FoldFormat): LatticeName[] {
  return LATTICE_NAMES.filter((lattice) => format === 'coordinates' || DIALECTS[format].signs[lattice]);
}

export function foldFormatsOn(lattice: LatticeName): FoldFormat[] {
  return FOLD_FORMATS.filter((format) => latticesOf(format).includes(lattice));
}

const ALIASES = new Map<string, FoldFormat>([
  ['native', 'digits'],
  ['paper', 'digits'],
  ['latpack', 'cpsp'],
]);

export function foldFormatNamed(text: string): FoldFormat {
  const wanted = text.trim().toLowerCase();
  const format = ALIASES.get(wanted) ?? FOLD_FORMATS.find((known) => known === wanted);
  if (format) return format;
  throw badInput(`"${text}" is not a fold format. Choose ${FOLD_FORMATS.join(', ')}.`, { field: 'foldFormat' });
}
