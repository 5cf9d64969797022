import type { Experiment } from '#shared/studies/experiment.ts';
import { getExperiment } from '../../store/experiments.ts';
import { follow, type FollowOptions } from '../follow.ts';
import type { Workbench } from '../workbench.ts';

export function followExperiments(
  workbench: Workbench,
  ids: readonly number[],
  options?: FollowOptions<Experiment>,
): Promise<Experiment[]> {
  return follow(workbench, () => ids.map((id) => getExperiment(workbench.store, id)), options);
}
