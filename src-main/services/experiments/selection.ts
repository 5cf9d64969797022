import { experimentsOfStudy } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { experimentNamed } from './results.ts';
import { studyNamed } from './study-results.ts';

/** The experiments with these numbers or names, and then those of a study. */
export function selectExperiments(store: Store, names: readonly string[], study?: string): number[] {
  return [
    ...names.map((name) => experimentNamed(store, name)),
    ...(study === undefined ? [] : experimentsOfStudy(store, studyNamed(store, study).study)),
  ].map(({ experiment }) => experiment);
}
