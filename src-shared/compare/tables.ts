// The tables of a comparison between runs, for the window and the command line alike.
import type { ComparedExperiment, GrowthSeries, Overlap, PairTest, RunComparison } from './run-comparison.ts';
import type { Cell } from '../formats/tables.ts';
import { FEW_HITS, MAX_RESAMPLED_UNITS, RESAMPLES } from '../statistics/bootstrap.ts';
import { effectSize, formatP } from '../statistics/rank-test.ts';
import { counted, formatNumber } from '../text.ts';
import { EFFORT_UNITS, effortText, experimentLabel, PAIRING_NAMES, quantileText } from './wording.ts';

const SIGNIFICANCE = 0.05;

export interface TableColumn<Row> {
  title: string;
  /** In full, for files. */
  value: (row: Row) => Cell;
  /** For reading, where the value is a number. */
  format?: (value: number) => string;
  /** For reading, where the value alone would not do. */
  text?: (row: Row) => string | undefined;
}

export interface ComparisonTable<Row> {
  title: string;
  subtitle: string;
  columns: TableColumn<Row>[];
  rows: Row[];
  note: string;
}

export function readableCell<Row>({ value, format = formatNumber, text }: TableColumn<Row>, row: Row): string {
  const cell = text?.(row) ?? value(row);
  return typeof cell === 'number' ? format(cell) : (cell ?? '–');
}

const notes = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('; ');
const threeDecimals = (value: number): string => value.toFixed(3);

export function effortTable({ effort, experiments }: RunComparison): ComparisonTable<ComparedExperiment> {
  const unit = EFFORT_UNITS[effort];
  const batching = experiments.some(({ expectedRunTime }) => expectedRunTime?.batched)
    ? ` Above ${formatNumber(MAX_RESAMPLED_UNITS)} runs, that many random batches are resampled.`
    : '';
  return {
    title: `Effort in ${unit}`,
    subtitle: 'Expected run time (ERT) is all effort ÷ hits, so censored runs are paid for.',
    rows: experiments,
    columns: [
      { title: 'Experiment', value: experimentLabel },
      { title: 'Target', value: (row) => row.target },
      { title: 'Runs', value: (row) => row.finishedRuns },
      { title: 'Hits', value: (row) => row.hits },
      { title: 'Censored', value: (row) => row.censored },
      {
        title: `Median ${unit}`,
        // A bare number in a file would pass for the median itself.
        value: ({ quartiles }) =>
          quartiles && (quartiles.median.atLeast ? `≥ ${quartiles.median.value}` : quartiles.median.value),
        text: ({ quartiles }) => (quartiles ? quantileText(quartiles.median) : undefined),
      },
      { title: `ERT ${unit}`, value: (row) => row.expectedRunTime?.value ?? null, format: effortText },
      { title: '95% from', value: (row) => row.expectedRunTime?.interval?.low ?? null, format: effortText },
      {
        title: '95% to',
        value: ({ expectedRunTime }) => (expectedRunTime?.interval ? (expectedRunTime.interval.high ?? '∞') : null),
        format: effortText,
      },
      { title: 'Note', value: (row) => notes(row.expectedRunTime?.rough && `under ${FEW_HITS} hits: rough interval`) },
    ],
    note: `≥ marks a median that censored runs bear on. Intervals are percentile bootstraps of ${formatNumber(RESAMPLES)} seeded resamples.${batching}`,
  };
}

function finding({ first, second, effect, adjustedP }: PairTest): string {
  if (adjustedP >= SIGNIFICANCE) return 'No difference shown';
  return `#${effect > 0.5 ? first : second} needs less (${effectSize(effect)} effect)`;
}

export function testTable({ effort, pairs, tests }: RunComparison): ComparisonTable<PairTest> {
  const remarks = (test: PairTest): string =>
    notes(
      test.method === 'exact' && 'exact',
      test.rough && 'too few untied runs: rough p',
      test.horizon !== null && `cut at ${effortText(test.horizon)}`,
      test.hitsPastHorizon > 0 && `${counted(test.hitsPastHorizon, 'later hit')} tied`,
      test.probesDiffer && 'probes not comparable',
      test.unlike && 'problem or target differs',
      test.sharedSeeds > 0 && `${counted(test.sharedSeeds, 'seed')} shared`,
    );
  return {
    title: `Rank tests on ${EFFORT_UNITS[effort]}`,
    subtitle: `${PAIRING_NAMES[pairs]}. Mann–Whitney, two-sided, corrected for ties.`,
    rows: tests,
    columns: [
      { title: 'First', value: (row) => `#${row.first}` },
      { title: 'Second', value: (row) => `#${row.second}` },
      { title: 'Finding', value: finding },
      { title: 'Effect A', value: (row) => row.effect, format: threeDecimals },
      { title: 'U', value: (row) => row.u, format: (u) => formatNumber(u, 1) },
      { title: 'p', value: (row) => row.p, format: formatP },
      { title: 'Holm p', value: (row) => row.adjustedP, format: formatP },
      { title: 'Note', value: remarks },
    ],
    note:
      'A is the chance that a run of the first needs less than one of the second, a tie counting half. ' +
      `A finding needs Holm's p below ${SIGNIFICANCE}, corrected for ${counted(tests.length, 'test')}.` +
      (tests.some(({ horizon }) => horizon !== null)
        ? ' Runs are tied past the least effort at which one was censored.'
        : ''),
  };
}

export function growthTable({ effort, growth }: RunComparison): ComparisonTable<GrowthSeries> {
  return {
    title: `Growth of ${EFFORT_UNITS[effort]} with length`,
    subtitle: 'ERT ≈ coefficient × rate ^ length, by least squares on the logarithm.',
    rows: growth,
    columns: [
      { title: 'Series', value: (row) => row.name },
      { title: 'Points', value: (row) => row.fit?.points ?? row.points.length },
      { title: 'Rate per bead', value: (row) => row.fit?.rate ?? null, format: threeDecimals },
      { title: '95% from', value: (row) => row.fit?.interval?.low ?? null, format: threeDecimals },
      { title: '95% to', value: (row) => row.fit?.interval?.high ?? null, format: threeDecimals },
      { title: 'Coefficient', value: (row) => row.fit?.coefficient ?? null, format: (value) => value.toPrecision(3) },
      { title: 'R²', value: (row) => row.fit?.rSquared ?? null, format: threeDecimals },
      {
        title: 'Note',
        value: ({ leftOut }) =>
          notes(leftOut.length > 0 && `${counted(leftOut.length, 'experiment')} with no hit left out`),
      },
    ],
    note: 'The interval comes from the scatter about the line, and needs three points. Leaving out long chains with no hit understates the rate.',
  };
}

/** A row is an index into the overlap's experiments. */
export function overlapTable(overlap: Overlap, { experiments }: RunComparison): ComparisonTable<number> {
  const labels = new Map(experiments.map((one) => [one.experiment, experimentLabel(one)]));
  const ids = overlap.experiments;
  return {
    title: 'Overlap of solution sets',
    subtitle: `${counted(overlap.inAny, 'unique solution')} in all, of which ${formatNumber(overlap.inAll)} found by every experiment.`,
    rows: [...ids.keys()],
    columns: [
      { title: 'Experiment', value: (row) => labels.get(ids[row]) ?? `#${ids[row]}` },
      { title: 'Solutions', value: (row) => overlap.shared[row][row] },
      { title: 'Only here', value: (row) => overlap.only[row] },
      ...ids.map((id, at) => ({
        title: `With #${id}`,
        value: (row: number) => (row === at ? null : overlap.shared[row][at]),
      })),
    ],
    note: "An experiment's solutions are its hits or, where no target was set, those of the lowest energy that it found.",
  };
}
