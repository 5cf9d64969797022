import type { Experiment, ExperimentState, Study } from '#shared/studies/experiment.ts';
import { stateOf } from './wording.ts';

/** A line of the list: a whole study, or an experiment that belongs to none. */
export interface Entry {
  name: string;
  to: string;
  study?: number;
  experiments: Experiment[];
  state: ExperimentState;
}

/** Oldest first, which is also the queue's order. */
export function entriesOf(experiments: readonly Experiment[], studies: readonly Study[]): Entry[] {
  const names = new Map(studies.map(({ study, name }) => [study, name]));
  const groups = Map.groupBy(experiments, ({ study, experiment }) =>
    study ? `/studies/${study}` : `/experiments/${experiment}`,
  );
  return [...groups].map(([to, members]) => {
    const [{ study, name }] = members;
    return {
      name: (study && names.get(study)) || name,
      to,
      study: study ?? undefined,
      experiments: members,
      state: stateOf(members),
    };
  });
}

/** Every word must occur in its name, or in one experiment's name, solver or lattice. */
export function matches({ name, experiments }: Entry, search: string): boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return experiments.some((one) => {
    const text = `${name} ${one.name} ${one.solver} ${one.problem.lattice}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
