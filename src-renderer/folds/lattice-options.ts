import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';

export const LATTICE_OPTIONS = LATTICE_NAMES.map((value) => ({ value, label: value }));
