import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { iohanalyzerZip } from '#shared/formats/files/iohanalyzer.ts';
import { TEN_BEADS } from '#test/support/workbench.ts';

function exported(...runs: object[]) {
  const experiment = { problem: TEN_BEADS, solver: 'auto', finishedRuns: runs.length };
  const zip = iohanalyzerZip([experiment], () => runs.map((run) => ({ fold: '222222222', value: -4, ...run })));
  const [summary, data] = Object.values(unzipSync(zip)).map((bytes) => strFromU8(bytes));
  return {
    evals: JSON.parse(summary).scenarios[0].runs.map(({ evals }) => evals),
    traces: data.split('evaluations raw_y\n').slice(1),
  };
}

const AT_ONCE = { probes: 1, improvements: [[1, -4]] };

test('a data set whose runs all end at probe 1 still has two counts of evaluations', () => {
  expect(exported(AT_ONCE, AT_ONCE)).toEqual({ evals: [1, 1], traces: ['1 -4\n2 -4\n', '1 -4\n2 -4\n'] });
});

test('no evaluation has two lines, and none is made up where another run goes on', () => {
  const twice = {
    probes: 9,
    improvements: [
      [5, -2],
      [5, -3],
      [9, -4],
    ],
  };
  expect(exported(AT_ONCE, twice).traces).toEqual(['1 -4\n', '1 0\n5 -3\n9 -4\n']);
});
