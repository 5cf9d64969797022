// For programs: every way in which a comparison may be unfair. People are shown the caveats, which are fewer.
import type { ComparisonWarning, EffortMeasure } from '#shared/compare/run-comparison.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
import { allPairs } from '#shared/compare/solver-comparison.ts';
import { listed } from '#shared/compare/wording.ts';
import { hasTarget, haveOneGoal, haveOneProblem, solverLabel } from '#shared/studies/experiment-facts.ts';
import { probeOf, probesDiffer, seedsInCommon } from './likeness.ts';

/** A run shorter than this is at the mercy of the scheduler and of the compiler warming up. */
export const SHORT_RUN_SECONDS = 0.005;

function probeWarning(experiments: Experiment[]): string {
  const meanings = [...new Set(experiments.map((one) => `for ${solverLabel(one)}, ${probeOf(one)}`))].join('; ');
  return `Probes are not comparable between these experiments, so compare CPU seconds. A probe is, ${meanings}.`;
}

export function comparisonWarnings(experiments: Experiment[], effort: EffortMeasure): ComparisonWarning[] {
  const pairs = allPairs(experiments);
  const ofPairs = (holds: (a: Experiment, b: Experiment) => boolean, text: string): string | null => {
    const names = pairs.filter(([a, b]) => holds(a, b)).map(([a, b]) => `#${a.experiment} with #${b.experiment}`);
    return names.length > 0 ? text.replace('%', listed(names)) : null;
  };
  const ofEach = (holds: (one: Experiment) => boolean, text: string): string | null => {
    const names = experiments.filter(holds).map(({ experiment }) => `#${experiment}`);
    return names.length > 0 ? text.replace('%', listed(names)) : null;
  };

  const messages: [ComparisonWarning['kind'], string | null][] = [
    ['probes', effort === 'probes' && pairs.some(([a, b]) => probesDiffer(a, b)) ? probeWarning(experiments) : null],
    [
      'problems',
      pairs.every(([a, b]) => haveOneProblem(a, b))
        ? null
        : 'The problems differ, so a difference in effort may come from the problem and not from the search.',
    ],
    [
      'targets',
      ofPairs(
        (a, b) => haveOneProblem(a, b) && a.target !== b.target,
        'Targets differ on one problem (%), so a hit is not the same feat in each.',
      ),
    ],
    [
      'seeds',
      ofPairs(
        (a, b) => seedsInCommon(a, b) > 0,
        'Seeds are shared (%). With one solver and problem those are the very same runs, and the rank test assumes independent ones.',
      ),
    ],
    [
      'budgets',
      ofPairs(
        (a, b) =>
          haveOneGoal(a, b) &&
          a.censored + b.censored > 0 &&
          (a.maxProbes !== b.maxProbes || a.maxSeconds !== b.maxSeconds),
        'Budgets differ and runs were censored (%). Shares of hits do not compare, and expected run time depends on the budget.',
      ),
    ],
    [
      'revisions',
      ofPairs(
        (a, b) => solverLabel(a) === solverLabel(b) && a.solverRevision !== b.solverRevision,
        'The solver changed between experiments (%).',
      ),
    ],
    [
      'revisions',
      ofEach(({ revisions }) => revisions !== undefined, 'The solver changed while the runs were being made (%).'),
    ],
    [
      'unfinished',
      ofEach(
        ({ finishedRuns, runs }) => finishedRuns < runs,
        'Not every run has finished (%). Short runs finish first, so the effort may look too low.',
      ),
    ],
    [
      'short-runs',
      ofEach(
        (one) =>
          effort === 'seconds' && one.cpuSeconds !== null && one.cpuSeconds < SHORT_RUN_SECONDS * one.finishedRuns,
        `Runs average under ${1000 * SHORT_RUN_SECONDS} ms (%). Single runs that short are timed roughly, above all on a busy machine, so use many.`,
      ),
    ],
    [
      'no-hits',
      ofEach(
        (one) => hasTarget(one) && one.finishedRuns > 0 && one.hits === 0,
        'No run reached its target (%), so there is no expected run time. Set a target within reach, or a larger budget.',
      ),
    ],
  ];
  return messages.flatMap(([kind, message]) => (message ? [{ kind, message }] : []));
}
