import type { ReplicationRow } from './result.ts';
import { score } from '../hp/energy.ts';
import { problemLength, problemSizeText } from '../hp/problem.ts';
import type { Solution } from '../hp/solution.ts';
import { LATTICES } from '../lattice/lattices.ts';
import { tableOf, type Block, type ReportFold } from '../reports/report.ts';
import { energyText } from '../text.ts';
import { NAME_COLUMN } from './columns.ts';

const COLUMN_TITLES: Readonly<Record<string, string>> = {
  referenced: 'Referenced',
  equivalent: 'Equivalent',
  better: 'Better',
};

function bbSizeOf(solution: Solution | null): number | null {
  return solution && score(LATTICES[solution.lattice], solution).bbSize;
}

function pictured(title: string, solution: Solution | null, { problem }: ReplicationRow): ReportFold {
  const sequence = problem.plan === 'A' ? 'same sequence' : 'another sequence';
  const caption = solution
    ? `Energy ${energyText(solution.energy)}, bbSize ${bbSizeOf(solution)}, ${sequence}`
    : 'No run has finished';
  return { title, caption, solution };
}

export function figure8Blocks(rows: readonly ReplicationRow[]): Block[] {
  const grids = rows.flatMap(({ problem: reference, name }): Block[] => {
    if (reference.plan !== 'A') return [];
    const ofSize = rows.filter(({ problem }) => problemLength(problem) === problemLength(reference));
    const folds = ofSize.flatMap((row) => {
      const column = COLUMN_TITLES[row.group ?? ''];
      return [
        pictured(`${column}, paper`, row.paper.solution, row),
        pictured(`${column}, ours`, row.ours.solution, row),
      ];
    });
    const title = `${name.replace('Fold ', '')}: ${problemSizeText(reference)}`;
    return [{ kind: 'folds', title, perRow: folds.length, folds }];
  });
  const table = tableOf(
    'The folds shown',
    rows,
    [
      NAME_COLUMN,
      { title: 'Paper energy', cell: ({ paper }) => paper.solution?.energy ?? null },
      { title: 'Our energy', cell: ({ ours }) => ours.solution?.energy ?? null },
      { title: 'Paper bbSize', cell: ({ paper }) => bbSizeOf(paper.solution) },
      { title: 'Our bbSize', cell: ({ ours }) => bbSizeOf(ours.solution) },
      {
        title: 'Our coordinate',
        cell: ({ ours: { solution } }) => solution && `${solution.sequence}.${solution.fold}`,
      },
    ],
    'Ours is the first found at the target, and under "Better" the first at the lowest energy. The paper’s −11 for length 24 came from a run that went beyond its target of −10.',
  );
  return [...grids, table];
}
