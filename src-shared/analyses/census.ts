import type { LatticeName } from '../lattice/lattice.ts';
import { counted, formatNumber } from '../text.ts';

/** The longest that take under an hour. */
export const MAX_CENSUS_LENGTH: Readonly<Record<LatticeName, number>> = {
  square: 25,
  triangular: 16,
  cubic: 17,
  fcc: 11,
};

export interface CensusPart {
  /** Most designable first. A design has a bit for each bead, the lowest for the first, with 1 for H. */
  folds: { fold: string; designs: number[] }[];
}

export interface CensusTotals {
  sequences: number;
  designing: number;
  folds: number;
  largestDesignability: number;
}

export function censusTotals(length: number, { folds }: CensusPart): CensusTotals {
  return {
    sequences: 2 ** length,
    designing: folds.reduce((sum, { designs }) => sum + designs.length, 0),
    folds: folds.length,
    largestDesignability: folds.at(0)?.designs.length ?? 0,
  };
}

export function censusText({ sequences, designing, folds, largestDesignability }: CensusTotals): string {
  if (designing === 0) return `None of the ${formatNumber(sequences)} sequences has just one ground state.`;
  const most = `The most designable has ${counted(largestDesignability, 'design')}.`;
  return `Of ${formatNumber(sequences)} sequences, ${formatNumber(designing)} ${designing === 1 ? 'has' : 'have'} one ground state, in ${counted(folds, 'fold')}. ${most}`;
}

export function sequenceOfDesign(design: number, length: number): string {
  return Array.from({ length }, (_, bead) => ((design >> bead) & 1 ? 'H' : 'P')).join('');
}

/** One fold of a census. */
export interface DesignableFold {
  /** From 1, most designable first. */
  rank: number;
  fold: string;
  designability: number;
  /** The design that differs least from its others. */
  sequence: string;
}

export function designableFold(length: number, { folds }: CensusPart, at: number): DesignableFold {
  const { fold, designs } = folds[at];
  const shares = Array.from(
    { length },
    (_, bead) => designs.filter((one) => (one >> bead) & 1).length / designs.length,
  );
  const oddness = (design: number): number =>
    shares.reduce((sum, share, bead) => sum + Math.abs(((design >> bead) & 1) - share), 0);
  const central = designs.reduce((best, next) => (oddness(next) < oddness(best) ? next : best));
  return { rank: at + 1, fold, designability: designs.length, sequence: sequenceOfDesign(central, length) };
}
