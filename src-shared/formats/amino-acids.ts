import { badInput } from '../errors.ts';
import { Misread, quotedAt, read, type Read } from './reading.ts';

/** Each scheme is the set of amino acids that become H. */
export const SCHEMES = [
  { name: 'kyte-doolittle', label: 'Kyte–Doolittle above zero', hydrophobic: 'ACFILMV' },
  { name: 'non-polar', label: 'Non-polar', hydrophobic: 'AFGILMPVW' },
  { name: 'biopython', label: 'Biopython', hydrophobic: 'CFILMVWY' },
] as const;

export interface Scheme {
  name: string;
  label: string;
  hydrophobic: string;
}

export const DEFAULT_SCHEME: Scheme = SCHEMES[0];

const STANDARD = 'ACDEFGHIKLMNPQRSTVWY';

// prettier-ignore
export const RESIDUE_LETTERS: Readonly<Record<string, string>> = {
  ALA: 'A', CYS: 'C', ASP: 'D', GLU: 'E', PHE: 'F', GLY: 'G', HIS: 'H', ILE: 'I', LYS: 'K', LEU: 'L',
  MET: 'M', ASN: 'N', PRO: 'P', GLN: 'Q', ARG: 'R', SER: 'S', THR: 'T', VAL: 'V', TRP: 'W', TYR: 'Y',
};

/** A scheme's name, or the user's own H set. No letter comes twice in a set, which tells it from a misspelt name. */
export function schemeNamed(text: string): Scheme {
  const letters = text.toUpperCase().replace(/[\s,_–-]/g, '');
  const hydrophobic = [...new Set(letters)].sort().join('');
  const known = SCHEMES.find(
    (scheme) => scheme.name.toUpperCase().replace('-', '') === letters || scheme.hydrophobic === hydrophobic,
  );
  if (known) return known;
  if (letters && hydrophobic.length === letters.length && [...letters].every((one) => STANDARD.includes(one))) {
    return { name: hydrophobic, label: 'Own scheme', hydrophobic };
  }
  const names = SCHEMES.map(({ name }) => name).join(', ');
  throw badInput(`"${text}" is not a scheme. Choose ${names}, or list the amino acids that are H, such as AVILM.`, {
    field: 'scheme',
  });
}

export function schemeText({ label, hydrophobic }: Scheme): string {
  return `${label} (H = ${hydrophobic})`;
}

export function reduceAminoAcids(text: string, scheme: Scheme): Read<string> {
  const body = text.trimEnd().replace(/\*$/, '');
  const stray = body.search(/[^a-z\s-]/i);
  if (stray >= 0) throw new Misread(`${quotedAt(text, stray)} is not an amino acid.`, stray);
  const residues = [...body.toUpperCase().replace(/[\s-]/g, '')];
  const unusual = [...new Set(residues.filter((residue) => !STANDARD.includes(residue)))];
  const warnings = [];
  if (unusual.length > 0) warnings.push(`${unusual.join(', ')}: not among the twenty amino acids, and read as P.`);
  if (body.includes('-')) warnings.push('Alignment gaps were left out.');
  const sequence = residues.map((residue) => (scheme.hydrophobic.includes(residue) ? 'H' : 'P')).join('');
  return read(sequence, `amino acids, reduced by ${schemeText(scheme)}`, warnings);
}
