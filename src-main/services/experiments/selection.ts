import { SawfoldError } from '#shared/errors.ts';
import type { Study } from '#shared/studies/experiment.ts';
import { listStudies } from '../../store/studies.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { experimentNamed } from './results.ts';

/** The experiments with these numbers or names, and then those of a study. */
export function selectExperiments(store: Store, names: readonly string[], study?: string): number[] {
  return [
    ...names.map((name) => experimentNamed(store, name)),
    ...(study === undefined ? [] : experimentsOfStudy(store, studyNamed(store, study).study)),
  ].map(({ experiment }) => experiment);
}

/** Finds a study by its number, or else by a name that only one has. */
export function studyNamed(store: Store, text: string): Study {
  const all = listStudies(store);
  const numbered = all.find(({ study }) => String(study) === text);
  const matches = numbered ? [numbered] : all.filter(({ name }) => name === text);
  if (matches.length === 1) return matches[0];
  const choices = (matches.length > 0 ? matches : all).map(({ study, name }) => `\n  ${study}  ${name}`).join('');
  if (matches.length > 0)
    throw new SawfoldError('bad-input', `Several studies have that name. Give a number:${choices}`);
  throw new SawfoldError(
    'not-found',
    `There is no study "${text}" in ${store.file}.${choices && ` It has:${choices}`}`,
  );
}
