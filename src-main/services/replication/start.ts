import type { Experiment } from '#shared/studies/experiment.ts';
import type { ExperimentRequest } from '#shared/studies/requests.ts';
import { PAPER_RUNS, type ReplicationRequest, type StartedPart } from '#shared/api/replication.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { seedOfExperiment } from '#shared/studies/sweep.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { listStudies } from '../../store/studies.ts';
import { resumeExperiments, startStudy } from '../experiments/index.ts';
import type { Workbench } from '../workbench.ts';
import { DESIGNS, experimentOfRow, partsOfKind, type StudyDesign } from './designs.ts';

/** About sixty times what a run of the hardest row needs on average. The paper's 2^24 would censor most of those. */
const MAX_PROBES = 2 ** 33;

export interface PlannedStudy {
  design: StudyDesign;
  /** One for each of the design's rows. */
  requests: (ExperimentRequest & { runs: number })[];
  /** A stored study that makes the very same runs, with its experiments in the order of the rows. */
  stored: { study: number; experiments: Experiment[] } | null;
}

function planStudy(store: Store, design: StudyDesign, { runs, seed }: ReplicationRequest): PlannedStudy {
  const requests = design.rows.map(({ name, problem, instance, target, runs: paperRuns }, position) => ({
    name,
    problem,
    instance,
    target,
    solver: 'saw' as const,
    runs: paperRuns < PAPER_RUNS ? Math.min(runs, paperRuns) : runs,
    seed: seedOfExperiment(seed, position),
    maxProbes: MAX_PROBES,
  }));
  for (const { study, kind } of listStudies(store).reverse()) {
    if (kind !== design.kind) continue;
    const members = experimentsOfStudy(store, study);
    const experiments = design.rows.flatMap((row, at) => {
      const found = experimentOfRow(row, members);
      const isSame = found?.seed === requests[at].seed && found.runs === requests[at].runs;
      return isSame && found.solverRevision === SOLVER_FACTS.saw.revision ? [found] : [];
    });
    if (experiments.length === requests.length) return { design, requests, stored: { study, experiments } };
  }
  return { design, requests, stored: null };
}

/** One for each study that the parts need. */
export function planReplication(store: Store, request: ReplicationRequest): PlannedStudy[] {
  const designs = new Set(request.parts.map((part) => DESIGNS[part]));
  return store.read(() => [...designs].map((design) => planStudy(store, design, request)));
}

/** Asking again goes on with the stored study, since a new one would only repeat its runs. */
export function startReplication(workbench: Workbench, request: ReplicationRequest): StartedPart[] {
  const studyOf = new Map<StudyDesign, number>();
  for (const { design, requests, stored } of planReplication(workbench.store, request)) {
    const { name, kind } = design;
    if (stored)
      resumeExperiments(
        workbench,
        stored.experiments.map(({ experiment }) => experiment),
      );
    studyOf.set(design, (stored ?? startStudy(workbench, { name, kind, experiments: requests })).study);
  }
  return [...new Set(request.parts)].map((part) => ({ part, study: studyOf.get(DESIGNS[part]) as number }));
}

export function replicationStudies(store: Store): StartedPart[] {
  return listStudies(store).flatMap(({ study, kind }) => partsOfKind(kind).map((part) => ({ part, study })));
}
