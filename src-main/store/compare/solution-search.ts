import type { z } from 'zod';
import type { choiceRequestSchema } from '#shared/api/compare-solutions.ts';
import type { Kinship } from '#shared/compare/verdict.ts';
import { reversedSequence, weightOf } from '#shared/hp/sequence.ts';
import type { Solution } from '#shared/hp/solution.ts';
import type { Store } from '../store.ts';

type Chain = Pick<Solution, 'lattice' | 'sequence'>;

export interface StoredSolution extends Solution {
  bbSize: number;
  /** Both are empty unless the library gives them. */
  name: string;
  citation: string;
  /** The name of the earliest experiment that found it. */
  experiment: string | null;
}

/** One solution that stands for all that are the same up to mirror image and reversal. */
export interface SolutionClassRow {
  id: number;
  reversalClass: number;
  energy: number;
}

const OWN_SEQUENCE = 'lattice = @lattice AND sequence IN (@sequence, @reversed)';
const OWN_SIZE = 'lattice = @lattice AND length = @length AND weight = @weight';
const KIN: Record<Kinship, string> = {
  sequence: OWN_SEQUENCE,
  size: `${OWN_SIZE} AND sequence NOT IN (@sequence, @reversed)`,
};

function chainValues({ lattice, sequence }: Chain): Record<string, string | number> {
  return {
    lattice,
    sequence,
    reversed: reversedSequence(sequence),
    length: sequence.length,
    weight: weightOf(sequence),
  };
}

/** In the order of the ids. */
export function storedSolutions(store: Store, ids: readonly number[]): StoredSolution[] {
  return store
    .statement<StoredSolution>(
      `SELECT lattice, sequence, fold, energy, bb_size AS bbSize, coalesce(name, '') AS name,
         coalesce(citation, '') AS citation,
         (SELECT experiments.name FROM finds JOIN kept_experiments AS experiments ON experiments.id = experiment_id
          WHERE finds.solution_id = solutions.id ORDER BY experiment_id LIMIT 1) AS experiment
       FROM json_each(?) AS wanted JOIN solutions ON solutions.id = wanted.value
         LEFT JOIN library_entries AS entry ON entry.solution_id = solutions.id
       ORDER BY wanted.key`,
    )
    .all(JSON.stringify(ids));
}

/** Lowest first, then most compact. `cited` is whether the user has given any member a citation. */
export function kinClasses(store: Store, chain: Chain, kinship: Kinship): (SolutionClassRow & { cited: number })[] {
  // With one min(), SQLite takes the other columns from that row: the cited member, else one that reads forwards.
  return store
    .statement<SolutionClassRow & { cited: number }>(
      `SELECT id, reversal_class AS reversalClass, energy, coalesce(citation, '') <> '' AS cited,
         min(2 * (coalesce(citation, '') = '') + (sequence <> @sequence)) AS preference
       FROM kept_solutions LEFT JOIN library_entries ON solution_id = id
       WHERE ${KIN[kinship]} GROUP BY reversal_class ORDER BY energy, bb_size, id`,
    )
    .all(chainValues(chain));
}

/** How many runs ended in each class of the chain's size, of those asked for. */
export function timesFound(store: Store, chain: Chain, classes: readonly number[]): Map<number, number> {
  const rows = store.statement<[number, number]>(
    `SELECT reversal_class, sum(times) FROM solutions JOIN kept_finds ON solution_id = id
     WHERE ${OWN_SIZE} AND reversal_class IN (SELECT value FROM json_each(@classes)) GROUP BY reversal_class`,
  );
  return new Map(rows.raw().all({ ...chainValues(chain), classes: JSON.stringify(classes) }));
}

const SOURCES = { references: "citation <> ''", library: 'solution_id IS NOT NULL', workspace: 'TRUE' };

/** `named` are the sequences of the instances whose names match the search. */
export function searchSolutions(
  store: Store,
  request: z.output<typeof choiceRequestSchema>,
  named: readonly string[],
  limit: number,
): number[] {
  const { source, like, search, experiment } = request;
  const closeness = `CASE WHEN ${OWN_SEQUENCE} THEN 0 WHEN ${OWN_SIZE} THEN 1 WHEN lattice = @lattice THEN 2 ELSE 3 END`;
  return store
    .statement<number>(
      `SELECT id FROM kept_solutions LEFT JOIN library_entries ON solution_id = id
       WHERE ${SOURCES[source]}
         AND (@search = '' OR instr(sequence, upper(@search)) OR instr(lower(name || ' ' || citation), lower(@search))
           OR sequence IN (SELECT value FROM json_each(@named)))
         AND (@experiment IS NULL OR id IN (SELECT finds.solution_id FROM finds WHERE experiment_id = @experiment))
       ORDER BY ${like ? `${closeness}, energy, bb_size, id` : 'id DESC'} LIMIT @limit`,
    )
    .pluck()
    .all({
      ...(like && chainValues(like)),
      search,
      named: JSON.stringify(named),
      experiment: experiment ?? null,
      limit,
    });
}
