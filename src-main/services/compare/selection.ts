import { SawfoldError } from '#shared/errors.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { listStudies } from '../../store/studies.ts';

/** The experiments of a study, which is found by its number, or else by a name that only one has. */
export function experimentsOfStudyNamed(store: Store, text: string): number[] {
  const all = listStudies(store);
  const numbered = all.find(({ study }) => String(study) === text);
  const matches = numbered ? [numbered] : all.filter(({ name }) => name === text);
  if (matches.length === 0) throw new SawfoldError('not-found', `There is no study "${text}" in ${store.file}.`);
  if (matches.length === 1) return experimentsOfStudy(store, matches[0].study).map(({ experiment }) => experiment);
  const numbers = matches.map(({ study }) => study).join(', ');
  throw new SawfoldError('bad-input', `Several studies are named "${text}". Give one of their numbers: ${numbers}.`);
}
