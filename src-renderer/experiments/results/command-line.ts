import type { ExperimentSettings } from '#shared/studies/experiment.ts';

/** The command that makes the same runs. It holds no name, so nothing in it needs quoting. */
export function commandLineOf({
  problem,
  solver,
  target,
  targetSource,
  runs,
  seed,
  maxProbes,
  maxSeconds,
}: ExperimentSettings): string {
  const { plan, ...given } = problem;
  const options = {
    ...given,
    'fold-format': plan === 'B' ? 'digits' : null,
    solver,
    target: targetSource === 'bound' ? null : target,
    runs,
    seed,
    'max-probes': maxProbes,
    'max-seconds': maxSeconds,
  };
  const flags = Object.entries(options).flatMap(([name, value]) => (value === null ? [] : `--${name} ${value}`));
  return `sawfold run ${flags.join(' ')}`;
}
