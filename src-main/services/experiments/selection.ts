import type { Study } from '#shared/studies/experiment.ts';
import { listStudies } from '../../store/studies.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { pickNamed } from '../pick-named.ts';
import { experimentNamed } from './results.ts';

/** The experiments with these numbers or names, and then those of a study. */
export function selectExperiments(store: Store, names: readonly string[], study?: string): number[] {
  return [
    ...names.map((name) => experimentNamed(store, name)),
    ...(study === undefined ? [] : experimentsOfStudy(store, studyNamed(store, study).study)),
  ].map(({ experiment }) => experiment);
}

export function studyNamed(store: Store, text: string): Study {
  return pickNamed(store, listStudies(store), ({ study }) => study, text, ['study', 'studies']);
}
