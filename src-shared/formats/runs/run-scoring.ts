// What a run reached: its fold's true energy where it has one, and otherwise what it claims.
import { score } from '../../hp/energy.ts';
import type { Improvement } from '../../hp/run.ts';
import { LATTICES } from '../../lattice/lattices.ts';
import { LIMITS } from '../../limits.ts';
import { excerpt, type Field } from '../files/draft.ts';
import type { SpeltChain } from '../files/interpretation.ts';
import { claimIn } from '../files/properties.ts';
import { collisionOf } from '../fold-reader.ts';
import { Misread } from '../reading.ts';
import type { RunRow } from './run-rows.ts';

export type Warn = (warning: string) => void;

/** No bead has more than twelve neighbours. */
const MOST_CONTACTS = 6 * LIMITS.maxLength;
const INFEASIBLE = /^\+?inf(inity|easible)?$/i;

export function energyIn(field: Field, what: string): number {
  const energy = claimIn(field, what) ?? NaN;
  if (Number.isInteger(energy) && Math.abs(energy) <= MOST_CONTACTS) return energy;
  throw new Misread(`The ${what}, ${excerpt(field.text)}, is none that the HP model can have.`, field.offset);
}

/** Many programs report contacts, and call them the energy or the fitness. */
export function countsContacts(rows: readonly RunRow[]): boolean {
  const claims = rows.flatMap(({ cells }) => cells.energy?.text ?? []);
  return claims.some((claim) => /^\+?[1-9]/.test(claim)) && claims.every((claim) => /^\+?(\d|inf)/i.test(claim));
}

function claimOf({ cells: { energy, contacts }, claimedEnergy }: RunRow, isContacts: boolean): number | undefined {
  if (energy && INFEASIBLE.test(energy.text)) return Infinity;
  if (energy) return isContacts ? 0 - energyIn(energy, 'energy') : energyIn(energy, 'energy');
  return contacts ? 0 - Math.abs(energyIn(contacts, 'number of contacts')) : claimedEnergy;
}

/** The value is positive for a run with no feasible fold, as it is for Sawfold's own. */
export function resultOf(
  { draft: row, sequence, spelling }: SpeltChain<RunRow>,
  isContacts: boolean,
  warn: Warn,
): { value: number; fold: string | null } {
  const claim = claimOf(row, isContacts);
  if (!spelling) {
    if (claim === undefined) throw new Misread('This run has neither an energy nor a fold.', row.offset);
    if (claim > 0 && claim < Infinity) {
      throw new Misread(`The energy, ${claim}, is positive, while others are negative.`, row.cells.energy?.offset ?? 0);
    }
    return { value: Math.min(claim, 1), fold: null };
  }
  const { fold, lattice } = spelling;
  const value = fold === null ? (collisionOf(spelling)?.bead ?? 1) : score(LATTICES[lattice], { sequence, fold }).value;
  if (value > 0 && (claim ?? 0) <= 0 && row.cells.outcome?.text !== 'censored') {
    warn('The fold crosses itself, so the run counts as one that met no feasible fold.');
  } else if (value <= 0 && claim !== undefined && claim !== value) {
    warn(`The energy is given as ${claim}, but the fold scores ${value}, which is what counts.`);
  }
  return { value, fold };
}

/** Only the steps that improve, and that the run's true energy and its evaluations bear out. */
export function improvementsOf(
  trace: readonly Improvement[],
  run: { value: number; probes: number | null },
  isContacts: boolean,
  warn: Warn,
): Improvement[] {
  const { value, probes } = run;
  if (probes === null) {
    warn('A trace counts evaluations, and this run gives none in all, so its trace was left out.');
    return [];
  }
  const steps: Improvement[] = [];
  for (const [count, written] of trace) {
    const energy = isContacts ? 0 - Math.abs(written) : written + 0;
    if (energy >= (steps.at(-1)?.[1] ?? 1)) continue;
    if (energy < value || count > probes) {
      warn('The trace goes beyond the run’s energy or its evaluations, and was cut there.');
      break;
    }
    steps.push([count, energy]);
  }
  // It was reached at the latest when the run ended.
  if (value < (steps.at(-1)?.[1] ?? 1)) steps.push([probes, value]);
  return steps;
}
