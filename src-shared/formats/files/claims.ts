// Checks what a record says of itself: its length, weight and energy, and numbers that come with no label.
import { energyBound } from '../../hp/bounds.ts';
import { weightOf } from '../../hp/sequence.ts';
import type { LatticeName } from '../../lattice/lattice.ts';
import { claimWarnings } from '../fold-reader.ts';
import { lengthWarnings } from '../sequence-reader.ts';
import { leftOutRemark } from './asides.ts';
import { numberIn, type Draft } from './draft.ts';
import type { Findings } from './findings.ts';

interface Claimant {
  draft: Draft;
  sequence: string;
  lattice?: LatticeName;
}

type Claims = Pick<Draft, 'claimedEnergy' | 'claimedLength' | 'claimedWeight'>;

function lowestEnergy({ sequence, lattice = 'square' }: Claimant): number {
  return energyBound({ plan: 'A', lattice, sequence }).energy;
}

/** The place among the records' numbers that holds their weights, or -1. One record may match by chance. */
export function placeOfWeights(records: readonly Claimant[]): number {
  const numbered = records.filter(({ draft }) => draft.numbers);
  return (numbered.at(0)?.draft.numbers ?? []).findIndex((_, place) => {
    const matching = numbered.filter(
      ({ draft, sequence }) => numberIn(draft.numbers?.[place]?.text ?? '') === weightOf(sequence),
    );
    if (numbered.length > 1)
      return 2 * matching.length > numbered.length && matching.some(({ sequence }) => sequence.includes('P'));
    return matching.some(
      (record) => record.sequence.includes('P') && weightOf(record.sequence) > -lowestEnergy(record),
    );
  });
}

/** Numbers that are plainly one thing are placed first, so that their order does not matter. */
function claimsOf(record: Claimant, weightPlace: number, findings: Findings): Claims {
  const { draft, sequence } = record;
  if (!draft.numbers) return draft;
  const { claimedEnergy, claimedLength, claimedWeight } = draft;
  const claims: Claims = { claimedEnergy, claimedLength, claimedWeight };
  const take = (claim: keyof Claims, number: number): boolean => (claims[claim] ??= number) === number;
  const unplaced = draft.numbers.filter(({ text }, place) => {
    const number = numberIn(text);
    if (place === weightPlace) return !take('claimedWeight', number);
    if (number === sequence.length) return !take('claimedLength', number);
    return !(number < 0 && take('claimedEnergy', number));
  });
  for (const field of unplaced) {
    const number = numberIn(field.text);
    if (-number === claims.claimedEnergy) continue;
    const isCount = Number.isInteger(number) && number >= 0;
    if (isCount && number <= -lowestEnergy(record) && take('claimedEnergy', number)) continue;
    if (isCount && number > 0 && number <= 3 * sequence.length && take('claimedLength', number)) continue;
    findings.remark(leftOutRemark(field));
  }
  return claims;
}

/** Warns of each claim that does not hold, and gives the claimed energy. `energy` is the fold's, if there is one. */
export function checkClaims(
  record: Claimant,
  energy: number | null,
  weightPlace: number,
  findings: Findings,
): number | undefined {
  const { draft, sequence, lattice } = record;
  const { claimedEnergy: written, claimedLength, claimedWeight } = claimsOf(record, weightPlace, findings);
  const warnings = lengthWarnings(claimedLength, sequence);
  if (claimedWeight !== undefined && claimedWeight !== weightOf(sequence)) {
    warnings.push(`The weight is given as ${claimedWeight}, but the sequence has ${weightOf(sequence)} H.`);
  }
  const claimed = written !== undefined && written > 0 ? -written : written;
  if (claimed !== written) {
    const text = `${written} has no minus sign. It was read as a count of contacts, and so as the energy ${claimed}.`;
    findings.remark({ offset: draft.offset, text, more: 'More positive numbers were read as counts of contacts.' });
  }
  if (energy !== null) warnings.push(...claimWarnings(claimed, energy));
  else if (claimed !== undefined && claimed < lowestEnergy(record)) {
    warnings.push(
      `The energy is given as ${claimed}, but no fold of this sequence on the ${lattice} lattice goes below ${lowestEnergy(record)}.`,
    );
  }
  findings.add(draft.offset, warnings);
  return claimed;
}
