// Only what could change a conclusion, each thing for the table or figure that draws it.
import {
  allPairs,
  claimsTheImpossible,
  placedResults,
  type Caveat,
  type PlacedResult,
  type SolverComparison,
} from '#shared/compare/solver-comparison.ts';
import { EFFORT_UNITS, listed } from '#shared/compare/wording.ts';
import { SIGNIFICANCE } from '#shared/statistics/rank-test.ts';
import { haveOneProblem, isOutside, solverLabel } from '#shared/studies/experiment-facts.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
import { probesDiffer } from './likeness.ts';
import { SHORT_RUN_SECONDS } from './warnings.ts';

/** Budgets that differ by less are the same but for the clock. */
const SAME_BUDGET = 1.25;
/** Rough timing does not make a difference as large as this. */
const SAFE_FACTOR = 2;
/** Nor does another machine make one as large as this. */
const MACHINE_FACTOR = 10;

interface Entry extends PlacedResult {
  one: Experiment;
  /** The effort of its longest run. */
  longest: number;
}

type Pair = [Entry, Entry];

const runTimeOf = ({ result }: Entry): number => result.expectedRunTime?.value ?? Infinity;

function lostWithLess([loser, winner]: Pair): boolean {
  const beaten = (winner.result.mean ?? 0) < (loser.result.mean ?? 0);
  return beaten && loser.one.censored > 0 && loser.longest > 0 && winner.longest > SAME_BUDGET * loser.longest;
}

/** It was stopped at a target that another went beyond. */
function stoppedTooSoon([{ one }, other]: Pair): boolean {
  const ranFree = (isOutside(other.one) || !other.result.timed) && !claimsTheImpossible(other.result, other.row);
  return one.hits > 0 && !isOutside(one) && ranFree && (other.result.best ?? 0) < one.target;
}

/** It has no hit, but all its runs together had less than the other needs for one. */
function lastUntried([last, other]: Pair): boolean {
  const spent = last.longest * last.result.runs;
  return last.result.hits === 0 && other.result.hits > 0 && spent < runTimeOf(other);
}

function farApart(pair: Pair): boolean {
  const [quick, slow] = pair.map(runTimeOf).sort((a, b) => a - b);
  return Number.isFinite(slow) && slow > MACHINE_FACTOR * quick;
}

function timedTooRoughly(pair: Pair): boolean {
  const [quick, slow] = pair.map(runTimeOf).sort((a, b) => a - b);
  return (
    slow < SAFE_FACTOR * quick &&
    pair.some(({ one }) => (one.cpuSeconds ?? Infinity) < SHORT_RUN_SECONDS * one.finishedRuns)
  );
}

export function caveatsOf(comparison: Omit<SolverComparison, 'caveats'>, stored: readonly Experiment[]): Caveat[] {
  const { effort, experiments, instances, ranking, tests, comparableEffort } = comparison;
  const placed = placedResults(comparison);
  const entries = stored.flatMap((one, at): Entry[] => {
    const place = placed.get(one.experiment);
    return place ? [{ ...place, one, longest: experiments[at].quartiles?.max.value ?? 0 }] : [];
  });
  const rivals = [...Map.groupBy(entries, ({ row }) => row).values()]
    .flatMap((row) => allPairs(row))
    .flatMap(([a, b]): Pair[] => [
      [a, b],
      [b, a],
    ]);
  const timedRivals = rivals.filter((pair) => pair.every(({ result }) => result.measured));
  const byId = new Map(entries.map((entry) => [entry.one.experiment, entry]));
  const pairOf = ({ first, second }: (typeof tests)[number]): Pair => [byId.get(first), byId.get(second)] as Pair;
  const findings = tests.filter(({ adjustedP }) => adjustedP < SIGNIFICANCE);
  const ranked = new Set(ranking?.instances.map((at) => instances[at]));
  const outspent = rivals.filter(lostWithLess).map(([loser]) => loser);

  const solversOf = (some: Entry[]): string => listed(some.map(({ contender }) => contender.name));
  const placesOf = (some: Entry[]): string =>
    [...Map.groupBy(some, ({ contender }) => contender.name)]
      .map(([name, own]) => `${name} on ${listed(own.map(({ row }) => row.name))}`)
      .join('; ');
  const firsts = (pairs: Pair[], holds: (pair: Pair) => boolean): Entry[] =>
    pairs.filter(holds).map(([first]) => first);
  const caveats: Caveat[] = [];
  const add = (about: Caveat['about'], some: Entry[], message: (some: Entry[]) => string): void => {
    if (some.length > 0) caveats.push({ about, message: message(some) });
  };

  const advice = comparableEffort === 'seconds' ? ' Compare CPU seconds instead.' : '';
  add(
    'table',
    firsts(timedRivals, ([a, b]) => effort === 'probes' && probesDiffer(a.one, b.one)),
    (some) => `Probes are not comparable between ${solversOf(some)}: each counts its own kind of work.${advice}`,
  );
  add(
    'table',
    firsts(timedRivals, ([a, b]) => effort === 'seconds' && isOutside(a.one) && !isOutside(b.one) && !farApart([a, b])),
    (some) =>
      `The seconds of ${solversOf(some)} were imported. They compare with ours only if the machines were alike.`,
  );
  add(
    'table',
    entries.filter(({ result }) => !result.measured),
    (some) =>
      `No ${EFFORT_UNITS[effort]} are recorded for ${solversOf(some)}, so only final energies and hits are compared.`,
  );
  add(
    'table',
    entries.filter(({ one }) => one.finishedRuns < one.runs),
    (some) => `Not every run has finished (${placesOf(some)}). Short runs finish first, so these may look too good.`,
  );
  const cutSooner = (some: Entry[]): string =>
    `Some were cut off sooner than a solver that beat them (${placesOf(some)}). The energy at a fixed budget is the fair comparison.`;
  add(
    'table',
    firsts(rivals, stoppedTooSoon),
    (some) =>
      `Some stopped at a target that another solver went beyond (${placesOf(some)}). Run them to a lower one to compare energies.`,
  );
  add(
    'table',
    entries.filter(({ result }) => result.ranOn),
    (some) =>
      `Some hits seem to have gone on after the target (${placesOf(some)}). Expected run time counts all their effort, so it is too high.`,
  );
  add(
    'table',
    entries.filter(({ result, row }) => claimsTheImpossible(result, row)),
    (some) => `An unverified energy is below the proven optimum, so it cannot be right (${placesOf(some)}).`,
  );
  add('table', outspent, cutSooner);
  add('ranking', ranking?.by === 'final' ? outspent.filter(({ row }) => ranked.has(row)) : [], cutSooner);
  add(
    'ranking',
    firsts(rivals, (pair) => ranking?.by === 'time' && ranked.has(pair[0].row) && lastUntried(pair)),
    (some) =>
      `Some rank last for want of a hit, but had less effort in all than a rival needs for one (${placesOf(some)}).`,
  );
  add(
    'tests',
    firsts(findings.map(pairOf), (pair) => effort === 'seconds' && timedTooRoughly(pair)),
    (some) =>
      `Runs of under ${1000 * SHORT_RUN_SECONDS} ms are timed roughly, which could make a difference this small (${placesOf(some)}).`,
  );
  add(
    'tests',
    firsts(
      tests.filter(({ sharedSeeds }) => sharedSeeds > 0).map(pairOf),
      ([a, b]) => solverLabel(a.one) === solverLabel(b.one) && haveOneProblem(a.one, b.one),
    ),
    (some) => `Shared seeds make some runs the very same (${placesOf(some)}), and the test assumes independent ones.`,
  );
  add(
    'growth',
    entries.filter(({ one }) => effort === 'probes' && solverLabel(one) === 'auto'),
    (some) =>
      `${solversOf(some)} chooses its method by the problem, so its probes at two lengths are not the same work.`,
  );
  return caveats;
}
