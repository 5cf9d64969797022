// What would make a reader draw the wrong conclusion from a comparison.
import type { ComparisonWarning, EffortMeasure } from '#shared/compare/run-comparison.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { haveOneGoal, haveOneProblem } from '#shared/studies/experiment-facts.ts';
import { allPairs, probesDiffer, seedsInCommon } from './likeness.ts';

const MOST_NAMED = 6;
/** A run shorter than this is at the mercy of the scheduler and of the compiler warming up. */
const SHORT_RUN_SECONDS = 0.005;

function listed(names: string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

function probeWarning(experiments: Experiment[]): string {
  const solvers = [...new Set(experiments.map(({ solver }) => solver))];
  const meanings = solvers.map((solver) => `for ${solver}, ${SOLVER_FACTS[solver].probe}`).join('; ');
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
        (a, b) => a.solver === b.solver && a.solverRevision !== b.solverRevision,
        'The solver changed between experiments (%).',
      ),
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
        ({ finishedRuns, cpuSeconds }) => effort === 'seconds' && cpuSeconds < SHORT_RUN_SECONDS * finishedRuns,
        `Runs average under ${1000 * SHORT_RUN_SECONDS} ms (%). Single runs that short are timed roughly, above all on a busy machine, so use many.`,
      ),
    ],
    [
      'no-hits',
      ofEach(
        ({ finishedRuns, hits }) => finishedRuns > 0 && hits === 0,
        'No run reached its target (%), so there is no expected run time. Set a target within reach, or a larger budget.',
      ),
    ],
  ];
  return messages.flatMap(([kind, message]) => (message ? [{ kind, message }] : []));
}
