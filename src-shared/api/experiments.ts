import type { ExperimentSettings, Experiment, ExperimentReport, Study, StudyIds } from '../studies/experiment.ts';
import type { Deletion } from '../studies/deletion.ts';
import { runCount, experimentRequestSchema, studyRequestSchema } from '../studies/requests.ts';
import { z } from 'zod';
import type { StoredRun } from '../hp/run.ts';
import { command, query } from './method.ts';
import { idSchema, nameSchema, noInput } from '../schemas.ts';

const oneExperiment = z.object({ experiment: idSchema });
const someExperiments = z.object({ experiments: z.array(idSchema) });

export const experimentMethods = {
  /** Checks a request and fills in its defaults, without storing anything. */
  'experiments.preview': query(experimentRequestSchema).returns<ExperimentSettings>(),
  'experiments.start': command(experimentRequestSchema).returns<{ experiment: number }>(),
  'experiments.pause': command(someExperiments).returns<null>(),
  'experiments.resume': command(someExperiments).returns<null>(),
  'experiments.cancel': command(someExperiments).returns<null>(),
  /** For good, and at once. */
  'experiments.delete': command(someExperiments).returns<null>(),
  /** Deletes so that `restore` can undo it, for a few days or until `purge`. */
  'experiments.discard': command(someExperiments).returns<null>(),
  'experiments.discarded': query(noInput).returns<Deletion[]>(),
  'experiments.restore': command(someExperiments).returns<null>(),
  'experiments.purge': command(someExperiments).returns<null>(),
  'experiments.addRuns': command(oneExperiment.extend({ runs: runCount })).returns<null>(),
  'experiments.rename': command(oneExperiment.extend({ name: nameSchema })).returns<null>(),
  /** Oldest first. */
  'experiments.list': query(noInput).returns<Experiment[]>(),
  'experiments.get': query(oneExperiment).returns<Experiment>(),
  'experiments.report': query(oneExperiment).returns<ExperimentReport>(),
  'runs.get': query(oneExperiment.extend({ index: z.int().nonnegative() })).returns<StoredRun>(),
  'studies.start': command(studyRequestSchema).returns<StudyIds>(),
  'studies.rename': command(z.object({ study: idSchema, name: nameSchema })).returns<null>(),
  'studies.list': query(noInput).returns<Study[]>(),
};
