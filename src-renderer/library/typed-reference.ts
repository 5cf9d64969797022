import type { FoldFormat } from '#shared/formats/fold-formats.ts';
import { readFold } from '#shared/formats/fold-reader.ts';
import type { Choice } from '#shared/formats/reading.ts';
import { readSequence } from '#shared/formats/sequence-reader.ts';
import { score } from '#shared/hp/energy.ts';
import type { Solution } from '#shared/hp/solution.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';

export interface TypedReference {
  lattice: LatticeName;
  sequence: string;
  fold: string;
  format: FoldFormat | null;
  /** As the publication gives it. */
  energy: string;
}

type Field = 'sequence' | 'fold' | 'energy';

export interface ReferenceReading {
  solution: Solution | null;
  /** How each field was read. */
  hints: Partial<Record<Field, string>>;
  errors: Partial<Record<Field, string>>;
  warnings: string[];
  /** The notations that fit, where they give different folds. */
  choices: Choice[];
}

/** Reads what has been typed so far, and scores it. An empty field is no error yet. */
export function readReference(typed: TypedReference): ReferenceReading {
  const result: ReferenceReading = { solution: null, hints: {}, errors: {}, warnings: [], choices: [] };
  const claimText = typed.energy.trim().replace(/^[−–]/, '-');
  if (!/^(-?\d+)?$/.test(claimText)) result.errors.energy = 'An energy is a whole number, such as −9.';

  const beads = typed.sequence.trim() ? readSequence(typed.sequence) : null;
  if (beads && beads.kind !== 'read') return { ...result, errors: { ...result.errors, sequence: beads.message } };
  result.hints.sequence = beads ? `Read as ${beads.how}.` : undefined;
  if (!typed.fold.trim()) return result;

  const { lattice } = typed;
  const moves = readFold(typed.fold, {
    lattice,
    sequence: beads?.value.sequence,
    format: typed.format ?? undefined,
    feasible: true,
  });
  if (moves.kind !== 'read')
    return { ...result, errors: { ...result.errors, fold: moves.message }, choices: moves.choices };
  result.hints.fold = `Read as ${moves.how}.`;
  const { sequence, fold } = moves.value;
  if (!sequence) return result;

  const energy = score(LATTICES[lattice], { sequence, fold }).value;
  result.warnings = [...(beads?.warnings ?? []), ...moves.warnings];
  const claim = claimText && !result.errors.energy ? Number(claimText) : beads?.value.claimedEnergy;
  if (claim !== undefined && claim !== energy) {
    result.warnings.push(`The energy is given as ${claim}, but the fold scores ${energy}, which is what is stored.`);
  }
  return { ...result, solution: { lattice, sequence, fold, energy } };
}
