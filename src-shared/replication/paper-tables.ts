// Tables 1 and 2 and Figure 4: the paper's statistics beside ours.
import type { ReplicationRow } from './result.ts';
import { histogramChart } from '../reports/charts/histogram-chart.ts';
import { intervalChart } from '../reports/charts/interval-chart.ts';
import { tableOf, type Block } from '../reports/report.ts';
import type { Summary } from '../statistics/summary.ts';
import { counted, formatNumber } from '../text.ts';
import { NAME_COLUMN, ratioColumns, tallyRatios, withCensoringNote, type Column } from './columns.ts';

type Rows = readonly ReplicationRow[];

function sideBySide(
  title: string,
  measure: 'walkLength' | 'probes' | 'probesPerStep',
  figure: keyof Summary,
  decimals = 1,
): Column<ReplicationRow>[] {
  return [
    { title: `Paper ${title}`, decimals, cell: ({ paper }) => paper[measure][figure] },
    { title: `Our ${title}`, decimals, cell: ({ ours }) => ours[measure][figure] },
  ];
}

function walkLengthTable(rows: Rows): Block {
  const columns: Column<ReplicationRow>[] = [
    NAME_COLUMN,
    { title: 'Our runs', cell: ({ ours }) => ours.runs },
    ...sideBySide('median', 'walkLength', 'median'),
    ...sideBySide('stdev', 'walkLength', 'stdev'),
    ...sideBySide('mean', 'walkLength', 'mean'),
    ...ratioColumns<ReplicationRow>(({ ratio }) => ratio),
  ];
  const note =
    'The ratio is our mean over the paper’s. Its interval allows for chance in both samples, and is only rough where a stdev is many times its mean.';
  return tableOf('walkLength, in steps', rows, columns, withCensoringNote(note, rows));
}

/** Table 2 prints neither. */
function tailsTable(rows: Rows): Block[] {
  if (rows.every(({ paper }) => paper.walkLength.max === null)) return [];
  const columns = [
    NAME_COLUMN,
    ...sideBySide('max', 'walkLength', 'max', 0),
    ...sideBySide('median probes/step', 'probesPerStep', 'median'),
    ...sideBySide('mean probes/step', 'probesPerStep', 'mean'),
  ];
  const note =
    '"Max" is the longest walk, in steps. It grows with the number of runs, and varies much from sample to sample. Our probes per step leave out the runs of no steps, which the paper seems to count as 1.';
  return [tableOf('Longest walks, and probes per step', rows, columns, withCensoringNote(note, rows))];
}

function solutionsTable(rows: Rows): Block {
  const where = (
    has: (paper: ReplicationRow['paper']) => number | null,
    columns: Column<ReplicationRow>[],
  ): typeof columns => (rows.some(({ paper }) => has(paper) !== null) ? columns : []);
  const columns: Column<ReplicationRow>[] = [
    NAME_COLUMN,
    { title: 'Target', cell: ({ target }) => target },
    { title: 'Paper runs', cell: ({ paper }) => paper.runs },
    { title: 'Paper unique', cell: ({ paper }) => paper.unique },
    { title: 'Our unique', cell: ({ ours }) => ours.unique },
    { title: 'Exist', cell: ({ exist }) => exist },
    ...where(
      ({ beyondTarget }) => beyondTarget,
      [
        { title: 'Paper beyond', cell: ({ paper }) => paper.beyondTarget },
        { title: 'Our beyond', cell: ({ ours }) => ours.beyondTarget },
      ],
    ),
    ...where(({ probes }) => probes.mean, sideBySide('cntProbe', 'probes', 'mean')),
    ...where(({ probesPerStep }) => probesPerStep.mean, sideBySide('probes/step', 'probesPerStep', 'mean')),
    ...where(
      ({ hamiltonianWalk }) => hamiltonianWalk,
      [{ title: 'Hamiltonian walk', cell: ({ paper }) => paper.hamiltonianWalk }],
    ),
  ];
  const titles = columns.map(({ title }) => title);
  const note = [
    '"Exist" is the exact number of solutions at or below the target, where it is known. Mirror images count apart.',
    titles.includes('Our beyond') && '"Beyond" counts the runs that ended below the target.',
    titles.includes('Our probes/step') && 'Probes are means.',
    titles.includes('Hamiltonian walk') &&
      'The last column is the paper’s average for a walk that visits every coordinate in turn.',
  ];
  const title = titles.includes('Our probes/step') ? 'Solutions and probes' : 'Solutions';
  return tableOf(title, rows, columns, withCensoringNote(note.filter(Boolean).join(' '), rows));
}

export function agreement(rows: Rows): string {
  const { below, above, across, all } = tallyRatios(rows.map(({ ratio }) => ratio));
  if (all === 0) return '';
  return `Of ${counted(all, 'row')}, our mean is within chance of the paper’s in ${across}, shorter in ${below} and longer in ${above}.`;
}

export function tableBlocks(rows: Rows): Block[] {
  const ratios = rows.flatMap(({ name, ratio }) => (ratio ? { name, ...ratio } : []));
  const chart = intervalChart(ratios, { axis: 'Our mean walkLength ÷ the paper’s', unity: 'as in the paper' });
  return [
    walkLengthTable(rows),
    ...tailsTable(rows),
    solutionsTable(rows),
    { kind: 'charts', charts: [{ title: 'Ours against the paper’s', subtitle: 'With 95% intervals', ...chart }] },
  ];
}

export function figure4Blocks(rows: Rows): Block[] {
  const middle = ({ median, mean }: ReplicationRow['paper']['walkLength']): string =>
    median === null || mean === null
      ? 'no runs yet'
      : `median ${formatNumber(median, 1)}, mean ${formatNumber(mean, 1)}`;
  const charts = rows.map(({ name, paper, ours }) => ({
    title: name,
    subtitle: `Ours: ${middle(ours.walkLength)}. Paper: ${middle(paper.walkLength)}.`,
    option: histogramChart(ours.doublingHistogram, { axis: 'walkLength', scale: 'log' }),
  }));
  return [walkLengthTable(rows), { kind: 'charts', charts }, ...tailsTable(rows), solutionsTable(rows)];
}
