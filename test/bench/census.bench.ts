// The census on the square lattice against the published one, on one thread.
//   census [LENGTH...]      25 takes over 20 minutes
import { takeCensus } from '#main/solvers/designing/census.ts';
import { censusTotals } from '#shared/analyses/census.ts';
import { PUBLISHED_CENSUS } from '#test/support/published-census.ts';
import { cpuSeconds, reportGoal } from './harness.ts';
import { figure, startTable } from './solvers/trials.ts';

const GOAL_SECONDS = { 20: 60, 25: 3600 };

const lengths = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10, 11, 12, 13, 14, 15, 16, 18, 20];
const printRow = startTable('Beads', 'Designing sequences', 'Folds', 'Largest designability', 'CPU s');
const results = lengths.map((length) => {
  const started = cpuSeconds();
  const totals = censusTotals(
    length,
    takeCensus('square', length, () => undefined),
  );
  const seconds = cpuSeconds() - started;
  printRow(length, totals.designing, totals.folds, totals.largestDesignability, figure(seconds));
  return {
    length,
    seconds,
    agrees: Object.entries(PUBLISHED_CENSUS[length] ?? {}).every(([name, value]) => totals[name] === value),
  };
});

console.log();
const published = results.filter(({ length }) => length in PUBLISHED_CENSUS);
const agreeing = published.filter(({ agrees }) => agrees).length;
reportGoal(
  'lengths that equal the published census',
  `${agreeing} of ${published.length}`,
  'all',
  agreeing === published.length,
);
for (const { length, seconds } of results.filter((one) => one.length in GOAL_SECONDS)) {
  reportGoal(
    `${length} beads`,
    `${figure(seconds)} CPU s`,
    `${GOAL_SECONDS[length]} s`,
    seconds <= GOAL_SECONDS[length],
  );
}
