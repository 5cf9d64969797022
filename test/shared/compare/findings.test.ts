import { describe, expect, it } from 'vitest';
import { growthLines } from '#shared/compare/growth-lines.ts';
import { rankSolvers } from '#shared/compare/ranking.ts';
import type { InstanceRow, Result, SolverComparison } from '#shared/compare/solver-comparison.ts';
import { duelTable, rankTable } from '#shared/compare/tables/ranking-tables.ts';
import { solverTable } from '#shared/compare/tables/solver-table.ts';
import { tableFile } from '#shared/reports/table-file.ts';

/** Ten runs, of which half hit, or none if it has no expected run time. */
function resultOf(runTime: number | null, more: Partial<Result> = {}): Result {
  return {
    experiment: 1,
    runs: 10,
    hits: runTime ? 5 : 0,
    best: runTime ? -9 : -8,
    bestUnverified: false,
    mean: runTime ? -8.5 : -7.25,
    withoutFold: 0,
    timed: true,
    ranOn: false,
    unverified: 0,
    measured: true,
    expectedRunTime: runTime ? { value: runTime, interval: null, batched: false, rough: true } : null,
    atBudget: null,
    curve: [],
    ...more,
  };
}

function comparisonOf(rows: (Result | null)[][]) {
  const instances = rows.map((results, at): InstanceRow => ({
    name: `I${at + 1}`,
    problem: { plan: 'A', lattice: 'square', sequence: 'H'.repeat(20 + at) },
    target: -9,
    timed: true,
    bestKnown: { energy: -9, published: true, proven: true },
    budget: null,
    budgetFromResults: false,
    results,
  }));
  const solvers = ['auto', 'my_GA'].map((name, style) => ({ solver: name, name, style }));
  return {
    effort: 'seconds',
    solvers,
    instances,
    caveats: [],
    ranking: rankSolvers(instances),
  } as unknown as SolverComparison;
}

const timed = (...rows: (number | null)[][]) => comparisonOf(rows.map((row) => row.map((time) => resultOf(time))));

describe('the summary over instances', () => {
  it('ranks no hit last, leaves out what says nothing, and takes the factor only where both hit', () => {
    const comparison = timed([1, 4], [2, 18], [6, 3], [5, null], [null, null]);
    const ranking = comparison.ranking!;
    expect(ranking).toMatchObject({ by: 'time', instances: [0, 1, 2, 3], meanRanks: [1.25, 1.75], friedman: null });
    expect(ranking.duels).toMatchObject([{ wins: 3, ties: 0, losses: 1, p: null }]);
    // SciPy's gmean of 4, 9 and ½.
    expect(ranking.duels[0].speedUp!.factor).toBeCloseTo(2.6207413942088964, 12);
    expect(duelTable(comparison, ranking).rows[0].cells[2]).toBe(
      'auto needs 2.6× less time than my_GA, on the 3 instances where both hit',
    );
    expect(rankTable(comparison, ranking)).toMatchObject({
      subtitle: expect.stringContaining('Too few instances'),
      note: expect.stringMatching(/Left out.*: I5\./),
    });
  });

  it('names the faster solver first, and tests once there are instances enough', () => {
    const comparison = timed(...Array(6).fill([14, 1]));
    expect(duelTable(comparison, comparison.ranking!).rows[0].cells.slice(0, 6)).toEqual([
      'my_GA',
      'auto',
      'my_GA needs 14× less time than auto',
      6,
      0,
      0,
    ]);
    expect(rankTable(comparison, comparison.ranking!).subtitle).toContain(
      'χ² = 6, 1 degree of freedom, exact p = 0.031',
    );
  });

  it('never ranks a solver last for a measure that it does not record', () => {
    const row = [resultOf(1), resultOf(null, { measured: false, hits: 10, mean: -9 })];
    expect(comparisonOf([row, row]).ranking).toMatchObject({ by: 'final', meanRanks: [2, 1] });
  });

  it('fits no growth through two lengths', () => {
    expect(growthLines(timed([1, 1], [2, 3], [4, null])).map(({ name, fit }) => [name, fit.rate.toFixed(9)])).toEqual([
      ['auto', '2.000000000'],
    ]);
  });
});

it('sets every best in bold, ties too, and marks an unverified energy in each kind of file', () => {
  const table = solverTable(
    comparisonOf([
      [resultOf(0.5), resultOf(7)],
      [resultOf(null), resultOf(2, { best: -9, bestUnverified: true })],
      [resultOf(3), null],
    ]),
  );
  const lines = tableFile(table, 'latex')
    .replace(/\{\\bfseries\\boldmath (.*?)\}/g, '[$1]')
    .replaceAll('$-$', '-')
    .split('\n');
  expect(lines.slice(lines.indexOf('\\hline') + 1, -3)).toEqual([
    '\\multicolumn{3}{c}{} & \\multicolumn{4}{c}{auto} & \\multicolumn{4}{c}{my\\_GA} \\\\',
    '\\cline{4-7}\\cline{8-11}',
    'Instance & Length & Best known & Best & Mean & Hits \\% & ERT s & Best & Mean & Hits \\% & ERT s \\\\',
    '\\hline',
    'I1 & 20 & -9{*} & [-9] & [-8.50] & [50] & [0.5] & [-9] & [-8.50] & [50] & 7 \\\\',
    'I2 & 21 & -9{*} & -8 & -7.25 & 0 & -- & [-9$^\\dagger$] & [-8.50] & [50] & [2] \\\\',
    'I3 & 22 & -9{*} & -9 & -8.50 & 50 & 3 & -- & -- & -- & -- \\\\',
  ]);
  expect(tableFile(table, 'csv')).toContain('I2,21,-9,-8,-7.25,0,,−9†,-8.5,50,2');
});
