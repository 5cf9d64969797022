// Tests between the runs of two experiments.
import { tableOf, type ItemColumn, type ReportTable } from '../../reports/report.ts';
import { effectSize, SIGNIFICANCE } from '../../statistics/rank-test.ts';
import { counted, formatNumber } from '../../text.ts';
import type { PairTest } from '../run-comparison.ts';
import { placedResults, type EnergyTest, type PlacedResult, type SolverComparison } from '../solver-comparison.ts';
import {
  EFFORT_UNITS,
  effortText,
  factorText,
  joined,
  LESS_EFFORT,
  meanEnergyText,
  PAIRING_NAMES,
} from '../wording.ts';
import { caveatsAbout, numberCell, pCell, threeDecimals } from './cells.ts';

export type Side = PlacedResult & { name: string };
export type Sided<Pair> = Pair & { sides: [Side, Side] };

/** On one instance a side goes by its solver, and otherwise by its instance too. */
export function withSides<Pair extends { first: number; second: number }>(
  comparison: SolverComparison,
  pairs: readonly Pair[],
): Sided<Pair>[] {
  const placed = placedResults(comparison);
  return pairs.flatMap((pair) => {
    const [a, b] = [placed.get(pair.first), placed.get(pair.second)];
    if (!a || !b) return [];
    const side = (one: PlacedResult): Side => ({
      ...one,
      name: a.row === b.row ? one.contender.name : `${one.contender.name} on ${one.row.name}`,
    });
    return { ...pair, sides: [side(a), side(b)] };
  });
}

export const SIDE_COLUMNS: ItemColumn<{ sides: [Side, Side] }>[] = [
  { title: 'Instance', cell: ({ sides: [a, b] }) => (a.row === b.row ? a.row.name : 'Two') },
  { title: 'First', cell: ({ sides }) => sides[0].name },
  { title: 'Second', cell: ({ sides }) => sides[1].name },
];

function testColumns<Test extends Sided<EnergyTest>>(
  finding: (winner: Side, loser: Side) => string,
  remarks: (test: Test) => string,
): ItemColumn<Test>[] {
  return [
    ...SIDE_COLUMNS,
    {
      title: 'Finding',
      cell({ sides: [a, b], effect, adjustedP }) {
        if (adjustedP >= SIGNIFICANCE) return 'No difference shown';
        return `${effect > 0.5 ? finding(a, b) : finding(b, a)} (${effectSize(effect)} effect)`;
      },
    },
    { title: 'Effect A', cell: ({ effect }) => numberCell(effect, threeDecimals) },
    { title: 'U', cell: ({ u }) => numberCell(u, (value) => formatNumber(value, 1)) },
    { title: 'p', cell: ({ p }) => pCell(p) },
    { title: 'Holm p', cell: ({ adjustedP }) => pCell(adjustedP) },
    {
      title: 'Note',
      optional: true,
      cell: (test) => joined('; ', test.rough && 'too few untied runs: rough p', remarks(test)),
    },
  ];
}

/** The test says which tends to need less, and the factor is of expected run times. The two can disagree. */
function effortFinding(less: string, winner: Side, loser: Side): string {
  const [quick, slow] = [winner, loser].map(({ result }) => result.expectedRunTime?.value);
  if (slow === undefined) return `${winner.name} needs ${less} than ${loser.name}, which never hit`;
  if (!quick || slow <= quick) return `${winner.name} usually needs ${less} than ${loser.name}, but not on average`;
  return `${winner.name} needs ${factorText(slow / quick)} ${less} than ${loser.name}`;
}

/** With so few runs, not even a clean sweep could be significant. */
function hasEnoughRuns({ sides }: { sides: Side[] }): boolean {
  const [fewer, more] = sides.map(({ result }) => result.runs).sort((a, b) => a - b);
  let deals = 1;
  for (let run = 1; run <= Math.min(fewer, 10); run++) deals *= (more + run) / run;
  return (fewer === more ? 2 : 1) / deals < SIGNIFICANCE;
}

const holmNote = (tests: number): string =>
  `A finding needs Holm’s p below ${SIGNIFICANCE}, corrected for ${counted(tests, 'test')}.`;

export function effortTestTable(comparison: SolverComparison): ReportTable {
  const { effort, pairs, tests } = comparison;
  const shown = withSides(comparison, tests).filter(
    (test) =>
      hasEnoughRuns(test) &&
      test.sides.some(({ result }) => result.hits > 0) &&
      test.sides.every(({ result }) => result.timed),
  );
  const remarks = (test: PairTest): string =>
    joined(
      '; ',
      test.horizon !== null && `cut at ${effortText(test.horizon)}`,
      test.hitsPastHorizon > 0 && `${counted(test.hitsPastHorizon, 'later hit')} tied`,
      test.probesDiffer && 'probes not comparable',
      test.unlike && 'problem or target differs',
    );
  const table = tableOf<Sided<PairTest>>(
    `Rank tests on ${EFFORT_UNITS[effort]}`,
    shown,
    testColumns<Sided<PairTest>>((winner, loser) => effortFinding(LESS_EFFORT[effort], winner, loser), remarks),
    joined(
      ' ',
      'A is the chance that a run of the first needs less than one of the second, a tie counting half. A factor is the ratio of expected run times.',
      holmNote(tests.length),
      shown.some(({ horizon }) => horizon !== null) && 'Runs are tied past the least effort at which one was censored.',
      shown.length < tests.length &&
        `Not listed: ${counted(tests.length - shown.length, 'pair')} with no hit, no target or too few runs.`,
    ),
  );
  const subtitle = `${PAIRING_NAMES[pairs]}. Mann–Whitney, two-sided, corrected for ties.`;
  return { ...table, subtitle, caveats: caveatsAbout(comparison, 'tests') };
}

function energyFinding(winner: Side, loser: Side): string {
  const gap = (loser.result.atBudget?.mean ?? 0) - (winner.result.atBudget?.mean ?? 0);
  if (gap <= 0) return `${winner.name} usually gets lower than ${loser.name}, but not on average`;
  return `${winner.name} gets ${meanEnergyText(gap)} lower than ${loser.name} on average`;
}

export function energyTestTable(comparison: SolverComparison): ReportTable {
  const { energyTests } = comparison;
  const table = tableOf<Sided<EnergyTest>>(
    'Rank tests on energy at the budget',
    withSides(comparison, energyTests).filter(hasEnoughRuns),
    testColumns(energyFinding, () => ''),
    `A is the chance that a run of the first is lower than one of the second, a tie counting half. ${holmNote(energyTests.length)} Not listed: pairs whose runs are all at one energy, too few or not all known, and budgets that were taken from the results.`,
  );
  return { ...table, subtitle: 'Solvers on one instance. Mann–Whitney, two-sided, corrected for ties.' };
}
