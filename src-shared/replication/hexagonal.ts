// Does the walk find energy minima in fewer steps on the paper's hexagonal lattice? The field calls it triangular.
import type { ReplicationRow } from './result.ts';
import { intervalChart } from '../reports/charts/interval-chart.ts';
import { tableOf, type Block } from '../reports/report.ts';
import type { RatioEstimate } from '../statistics/ratio.ts';
import { counted } from '../text.ts';
import { markedName, ratioColumns, tallyRatios, withCensoringNote } from './columns.ts';
import { meanRatio } from './mean-ratio.ts';

/** The groups in which each lattice runs to its own optimum. */
export const OPTIMUM_GROUPS = ['ten-beads', 'other-problems'];

export interface Pair {
  name: string;
  experiment: number | null;
  square: ReplicationRow;
  triangular: ReplicationRow;
  /** Triangular over square. */
  steps: RatioEstimate | null;
}

export function pairsIn(rows: readonly ReplicationRow[], ...groups: string[]): Pair[] {
  const apartFromLattice = ({ problem }: ReplicationRow): string => JSON.stringify({ ...problem, lattice: null });
  return rows.flatMap((triangular) => {
    if (triangular.problem.lattice !== 'triangular' || !groups.includes(triangular.group ?? '')) return [];
    const square = rows.find(
      (row) => row.problem.lattice === 'square' && apartFromLattice(row) === apartFromLattice(triangular),
    );
    if (!square) return [];
    const steps = meanRatio(triangular.ours, square.ours, 'walkLength');
    return { name: square.name.replace(', square', ''), experiment: triangular.experiment, square, triangular, steps };
  });
}

function pairTable(title: string, pairs: readonly Pair[], note: string): Block {
  return tableOf(
    title,
    pairs,
    [
      { title: 'Problem', cell: ({ name, square, triangular }) => markedName(name, square, triangular) },
      { title: 'Square target', cell: ({ square }) => square.target },
      { title: 'Triangular target', cell: ({ triangular }) => triangular.target },
      { title: 'Square mean', decimals: 1, cell: ({ square }) => square.ours.walkLength.mean },
      { title: 'Triangular mean', decimals: 1, cell: ({ triangular }) => triangular.ours.walkLength.mean },
      ...ratioColumns<Pair>(({ steps }) => steps),
      { title: 'Square median', decimals: 1, cell: ({ square }) => square.ours.walkLength.median },
      { title: 'Triangular median', decimals: 1, cell: ({ triangular }) => triangular.ours.walkLength.median },
      {
        title: 'Probes ratio',
        decimals: 2,
        cell: ({ square, triangular }) => meanRatio(triangular.ours, square.ours, 'probes')?.value ?? null,
      },
    ],
    withCensoringNote(
      note,
      pairs.flatMap(({ square, triangular }) => [square, triangular]),
    ),
  );
}

export function hexagonalVerdict(rows: readonly ReplicationRow[]): string {
  const verdict = (opening: string, ...groups: string[]): string[] => {
    const { below, above, across, all } = tallyRatios(pairsIn(rows, ...groups).map(({ steps }) => steps));
    const undecided = across > 0 ? `, with ${across} too close to tell` : '';
    const tally = `fewer steps in ${below} of ${counted(all, 'problem')} and more in ${above}${undecided}`;
    return all > 0 ? [`${opening}, the triangular lattice took ${tally}.`] : [];
  };
  return [
    ...verdict('To reach its own optimum', ...OPTIMUM_GROUPS),
    ...verdict('To reach only the square lattice’s optimum', 'same-energy'),
  ].join(' ');
}

export function hexagonalBlocks(rows: readonly ReplicationRow[]): Block[] {
  const optima = pairsIn(rows, ...OPTIMUM_GROUPS);
  const ratios = optima.flatMap(({ name, steps }) => (steps ? { name, ...steps } : []));
  const chart = intervalChart(ratios, { axis: 'Mean walkLength, triangular ÷ square', unity: 'no difference' });
  const subtitle = 'With 95% intervals. The hypothesis puts the dots left of the line.';
  return [
    { kind: 'charts', charts: [{ title: 'Steps to each lattice’s own optimum', subtitle, ...chart }] },
    pairTable(
      'Each lattice to its own optimum',
      optima,
      'Means and medians are of walkLength, and ratios are triangular over square. Every target is a proven optimum.',
    ),
    pairTable(
      'Both lattices to the same energy',
      pairsIn(rows, 'same-energy'),
      'A control, at the weights of Figure 4 where the optima differ. These targets are not minima on the triangular lattice, so they do not test the hypothesis.',
    ),
  ];
}
