// What each cell of the paper's Figure 8 shows, or offers while it is empty.
import type {
  CreditedSolution,
  ReferenceComparison,
  ReferenceRow,
  SolutionCell,
} from '#shared/api/compare-solutions.ts';
import { energyText, withTrueMinus } from '#shared/text.ts';

export interface Cell extends SolutionCell<CreditedSolution & { timesFound?: number }> {
  column: 'Referenced' | 'Equivalent' | 'Better';
  /** Why it is empty. */
  absence: string;
  /** The run that might fill it. A null target searches for the best that can be found. */
  offer: { target: number | null } | null;
}

export function cellsOf({ yardstick }: ReferenceComparison, row: ReferenceRow): Cell[] {
  const { kinship, floor, referenced, cells, allReferenced } = row;
  const own = kinship === 'sequence';
  const unreferenced = own
    ? `No referenced fold of this sequence${yardstick?.published ? ', only its energy' : ''}. Give a fold a citation in the library to add one.`
    : 'No referenced solution of this length and weight has another sequence.';

  const toReach = (target: number | null): Pick<Cell, 'absence' | 'offer'> => {
    if (target === null) return { absence: 'There is nothing to measure against yet.', offer: null };
    if (target < floor.energy) return { absence: `None can exist. ${withTrueMinus(floor.reason)}`, offer: null };
    if (target === floor.energy && allReferenced) {
      return {
        absence: 'None can exist. An exact count shows that every optimal solution is a referenced one.',
        offer: null,
      };
    }
    const wanted = own ? 'fold of this sequence' : 'solution with another sequence';
    return {
      absence: `The workspace has no ${referenced.count > 0 ? 'new ' : ''}${wanted} at ${energyText(target)}.`,
      offer: { target },
    };
  };
  const firstRun = { absence: 'The workspace has no fold of this sequence.', offer: { target: null } };
  return [
    { column: 'Referenced', ...referenced, absence: unreferenced, offer: null },
    {
      column: 'Equivalent',
      ...cells.equivalent,
      ...(own && !yardstick ? firstRun : toReach(yardstick?.energy ?? null)),
    },
    { column: 'Better', ...cells.better, ...toReach(yardstick && yardstick.energy - 1) },
  ];
}

export function cellTitle({ column }: Cell, { kinship }: ReferenceRow): string {
  return `${column}, ${kinship === 'sequence' ? 'same sequence' : 'another sequence'}`;
}
