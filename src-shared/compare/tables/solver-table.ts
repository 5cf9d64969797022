// The field's usual table: a row for each instance, and some columns for each solver.
import { problemLength } from '../../hp/problem.ts';
import { tableOf, type ItemColumn, type LookedCell, type ReportTable } from '../../reports/report.ts';
import { energyText, formatNumber } from '../../text.ts';
import { scoreOf } from '../ranking.ts';
import { claimsTheImpossible, type InstanceRow, type Result, type SolverComparison } from '../solver-comparison.ts';
import { EFFORT_UNITS, effortText, joined, listed, meanEnergyText } from '../wording.ts';
import { caveatsAbout, isLeast, markedCell, numberCell } from './cells.ts';

type Score = (result: Result, row: InstanceRow) => number | null;

const missRate: Score = ({ hits, runs, timed }) => (timed && runs > 0 ? 1 - hits / runs : null);

/** Rounding never makes some hits into none or all. */
function percentText(percent: number): string {
  const rounded = Math.round(percent);
  if (rounded === percent || (rounded > 0 && rounded < 100)) return String(rounded);
  return rounded === 0 ? '<1' : '>99';
}

function bestKnownCell({ bestKnown }: InstanceRow): LookedCell {
  if (!bestKnown) return null;
  const { energy, published, proven } = bestKnown;
  return { value: energy, text: `${energyText(energy)}${proven ? '*' : published ? '' : '§'}` };
}

function solverColumns({ solvers, instances, effort }: SolverComparison, at: number): ItemColumn<InstanceRow>[] {
  const column = (
    title: string,
    score: Score,
    cell: (result: Result, bold: boolean) => LookedCell,
  ): ItemColumn<InstanceRow> => ({
    title,
    group: solvers[at].name,
    cell(row) {
      const own = row.results[at];
      if (!own || own.runs === 0) return null;
      return cell(
        own,
        isLeast(
          score(own, row),
          row.results.map((result) => result && score(result, row)),
        ),
      );
    },
  });
  const energies = [
    column(
      'Best',
      (result, row) => (claimsTheImpossible(result, row) ? null : result.best),
      ({ best, bestUnverified }, bold) =>
        best !== null && bestUnverified
          ? markedCell(best, (text) => `${text}†`, energyText, bold)
          : numberCell(best, energyText, bold),
    ),
    column(
      'Mean',
      ({ mean }) => mean,
      ({ mean }, bold) => numberCell(mean, meanEnergyText, bold),
    ),
  ];
  if (!instances.some(({ timed }) => timed)) return energies;
  return [
    ...energies,
    column('Hits %', missRate, ({ hits, runs, timed }, bold) =>
      numberCell(timed ? (100 * hits) / runs : null, percentText, bold && hits > 0),
    ),
    column(
      effort === 'seconds' ? 'ERT s' : 'ERT',
      (result) => scoreOf(result, 'time'),
      ({ expectedRunTime }, bold) => numberCell(expectedRunTime?.value, effortText, bold),
    ),
  ];
}

export function solverTable(comparison: SolverComparison): ReportTable {
  const { solvers, instances, effort } = comparison;
  const results = instances.flatMap((row) => row.results.filter((result) => result !== null));
  const [fewest, most] = [Math.min, Math.max].map((pick) => formatNumber(pick(...results.map(({ runs }) => runs))));
  const timed = instances.some((row) => row.timed);
  // A target that is the best known everywhere needs no column.
  const targetsTell =
    instances.some(({ target }) => target !== null) &&
    instances.some(({ target, bestKnown }) => target !== bestKnown?.energy);
  const targeted = instances.some(({ target }) => target !== null);
  const unverified = solvers
    .filter((_, at) => instances.some((row) => row.results[at]?.unverified))
    .map(({ name }) => name);
  const table = tableOf<InstanceRow>(
    'Solvers against instances',
    instances,
    [
      { title: 'Instance', cell: ({ name }) => name },
      { title: 'Length', cell: ({ problem }) => problemLength(problem) },
      { title: 'Best known', cell: bestKnownCell },
      ...(targetsTell ? [{ title: 'Target', cell: ({ target }: InstanceRow) => target }] : []),
      ...solvers.flatMap((_, at) => solverColumns(comparison, at)),
    ],
    joined(
      ' ',
      solvers.length > 1 && 'The best of each row is in bold.',
      timed && `Expected run time (ERT) is all ${EFFORT_UNITS[effort]} ÷ hits, so with no hit there is none.`,
      targeted && !targetsTell && 'A hit reaches the best known energy.',
      instances.some((row) => row.timed && row.target === null) &&
        'With no target, a hit is a run that met a proven bound.',
      instances.some((row) => row.timed && row.results.some((result) => result?.timed === false)) &&
        'A solver that was given no target has no hits to count.',
      unverified.length > 0 && `Means and hits include runs of ${listed(unverified)} that came without a fold.`,
      results.some(({ withoutFold }) => withoutFold > 0) && 'In a mean, a run that met no feasible fold counts as 0.',
      instances.some(({ bestKnown }) => bestKnown?.proven) && '*Proven optimal.',
      results.some(({ bestUnverified }) => bestUnverified) && '†Unverified: claimed without a fold.',
      instances.some(({ bestKnown }) => bestKnown && !bestKnown.published && !bestKnown.proven) &&
        '§No record is published, so this is the best verified fold in the workspace.',
    ),
  );
  const subtitle = `The final energies of ${fewest === most ? most : `${fewest} to ${most}`} ${most === '1' ? 'run' : 'runs'} each.`;
  return { ...table, subtitle, caveats: caveatsAbout(comparison, 'table') };
}
