import { tableOf, type LookedCell, type ReportTable } from '../../reports/report.ts';
import { OVERRUN } from '../../statistics/fixed-budget.ts';
import { counted } from '../../text.ts';
import { scoreOf } from '../ranking.ts';
import type { InstanceRow, SolverComparison } from '../solver-comparison.ts';
import { EFFORT_UNITS, effortText, joined, meanEnergyText } from '../wording.ts';
import { isLeast, markedCell, numberCell } from './cells.ts';

export const EVEN_PACE_NOTE = 'Times within a run are estimated from its probes, at an even pace.';

function energyCell({ results }: InstanceRow, at: number): LookedCell {
  const own = results[at];
  if (!own || own.runs === 0) return null;
  if (!own.atBudget) return { value: null, text: own.measured ? '–' : 'not recorded' };
  const { mean, cutShort, overran } = own.atBudget;
  if (mean === null) return { value: null, text: 'no trace' };
  if (cutShort > 0) return markedCell(mean, (text) => `≤ ${text}`, meanEnergyText);
  // A rival whose mean is only a limit, or unknown, may be lower still.
  const scores = results.filter((result) => result?.runs).map((result) => scoreOf(result, 'budget'));
  const bold = !scores.includes(null) && isLeast(mean, scores);
  return overran > 0
    ? markedCell(mean, (text) => `≈ ${text}`, meanEnergyText, bold)
    : numberCell(mean, meanEnergyText, bold);
}

/** Says so where only some of very many runs were read. */
export function samplingNote({ instances }: SolverComparison): string | undefined {
  const sampled = instances
    .flatMap(({ results }) => results)
    .find((one) => one?.atBudget && one.atBudget.runs < one.runs);
  return sampled?.atBudget ? `From a sample of ${counted(sampled.atBudget.runs, 'run')} at most.` : undefined;
}

export function budgetTable(comparison: SolverComparison): ReportTable {
  const { solvers, instances, effort, evenPace } = comparison;
  const energies = instances.flatMap(({ results }) => results.flatMap((result) => result?.atBudget ?? []));
  const known = energies.filter(({ mean }) => mean !== null);
  const table = tableOf<InstanceRow>(
    'Energy at a fixed budget',
    instances,
    [
      { title: 'Instance', cell: ({ name }) => name },
      { title: `Budget, ${EFFORT_UNITS[effort]}`, cell: ({ budget }) => numberCell(budget, effortText) },
      ...solvers.map(({ name }, at) => ({ title: name, cell: (row: InstanceRow) => energyCell(row, at) })),
    ],
    joined(
      ' ',
      solvers.length > 1 && 'The lowest is in bold, where all are known.',
      instances.some(({ timed }) => timed) && 'A run that stopped at a hit keeps that energy.',
      instances.some((row) => row.budgetFromResults && row.budget !== null) &&
        'Where no run was cut off, the budget is the effort by which one solver had finished all its runs.',
      evenPace && EVEN_PACE_NOTE,
      samplingNote(comparison),
      known.some(({ cutShort }) => cutShort > 0) &&
        '≤ Some runs were cut off before the budget, and might have gone lower.',
      known.some(({ overran }) => overran > 0) &&
        `≈ Runs with no trace ended up to ${100 * OVERRUN}% past the budget, and count at their final energy.`,
      known.length < energies.length &&
        '"No trace": some runs went on past the budget, and do not say what they had reached by then.',
    ),
  );
  return { ...table, subtitle: 'The mean over runs of the best energy reached within the same effort.' };
}
