import { score, type Coordinate } from '#shared/hp/energy.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { equivalents } from '#shared/hp/uniqueness.ts';
import { checkCoordinate } from '#shared/hp/validation.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import type { Store } from './store.ts';

/** A claimed energy or value that rescoring does not bear out. */
export class MisscoredError extends Error {}

export interface SolutionRow {
  id: number;
  /** In canonical spelling. */
  fold: string;
  energy: number;
  mirrorClass: number;
  reversalClass: number;
}

export function rowOfSpelling(
  store: Store,
  lattice: LatticeName,
  { sequence, fold }: Coordinate,
): SolutionRow | undefined {
  return store
    .statement<SolutionRow>(
      `SELECT id, fold, energy, mirror_class AS mirrorClass, reversal_class AS reversalClass
       FROM solutions WHERE lattice = ? AND sequence = ? AND fold = ?`,
    )
    .get(lattice, sequence, fold);
}

/** The stored row of a well-formed coordinate, in whichever rotation it is given. */
export function findSolution(
  store: Store,
  lattice: LatticeName,
  { sequence, fold }: Coordinate,
): SolutionRow | undefined {
  return rowOfSpelling(store, lattice, { sequence, fold: canonicalFold(LATTICES[lattice], fold) });
}

function insertSolution(store: Store, solution: Solution): SolutionRow {
  const lattice = LATTICES[solution.lattice];
  const [own, ...twins] = equivalents(lattice, checkCoordinate(lattice, solution), 'reversal');
  const { energy, bbSize, contacts } = score(lattice, own);
  if (energy !== solution.energy) throw misscored(solution, energy);

  const [mirror, ...reversed] = twins.map((twin) => rowOfSpelling(store, lattice.name, twin));
  // A class is named after the id of its first member, and ids are never used twice.
  const lastId = store.statement("SELECT seq FROM sqlite_sequence WHERE name = 'solutions'").pluck().get() ?? 0;
  const id = Number(lastId) + 1;
  const mirrorClass = mirror?.mirrorClass ?? id;
  const reversalClass = (mirror ?? reversed.find(Boolean))?.reversalClass ?? id;
  const { sequence, fold } = own;
  const contactMap = contacts.map((pair) => pair.join('-')).join(' ');
  store
    .statement(
      `INSERT INTO solutions
         (id, lattice, sequence, fold, length, weight, energy, bb_size, mirror_class, reversal_class, contact_map)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    )
    .run(
      id,
      lattice.name,
      sequence,
      fold,
      sequence.length,
      weightOf(sequence),
      energy,
      bbSize,
      mirrorClass,
      reversalClass,
      contactMap,
    );
  return { id, fold, energy, mirrorClass, reversalClass };
}

function misscored({ sequence, fold, energy }: Solution, actual: number | null): MisscoredError {
  const truth = actual === null ? 'is infeasible' : `scores ${actual}`;
  return new MisscoredError(`${sequence}.${fold} was said to have energy ${energy}, but it ${truth}.`);
}

/** The only way into the table. It rescores what is new and refuses a wrong energy. Call it inside `store.write`. */
export function keepSolution(store: Store, solution: Solution): SolutionRow {
  const { lattice } = solution;
  // Most arrive in canonical spelling, which is cheaper to try than to work out.
  const row =
    rowOfSpelling(store, lattice, solution) ??
    (LATTICES[lattice].dimensions === 3 ? findSolution(store, lattice, solution) : undefined);
  if (!row) return insertSolution(store, solution);
  if (row.energy !== solution.energy) throw misscored(solution, row.energy);
  return row;
}

/** Deletes those of the given solutions that no table refers to. The schema says which tables can, so none is missed. */
export function dropUnusedSolutions(store: Store, ids: readonly number[]): void {
  const unreferenced = store
    .statement<{ name: string; from: string }>(
      `SELECT tables.name, keys."from" FROM sqlite_schema AS tables, pragma_foreign_key_list(tables.name) AS keys
       WHERE tables.type = 'table' AND keys."table" = 'solutions' AND keys.on_delete <> 'CASCADE'`,
    )
    .all()
    .map(({ name, from }) => `NOT EXISTS (SELECT 1 FROM "${name}" WHERE "${from}" = solutions.id)`);
  store
    .statement(`DELETE FROM solutions WHERE id IN (SELECT value FROM json_each(?)) AND ${unreferenced.join(' AND ')}`)
    .run(JSON.stringify(ids));
}
