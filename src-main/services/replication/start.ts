import type { Experiment } from '#shared/studies/experiment.ts';
import type { ExperimentRequest } from '#shared/studies/requests.ts';
import { PAPER_RUNS, type ReplicationRequest, type StartedPart } from '#shared/api/replication.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { seedOfExperiment } from '#shared/studies/sweep.ts';
import type { WalkName } from '#shared/walk/rules.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { listStudies } from '../../store/studies.ts';
import { resumeExperiments, startStudy } from '../experiments/index.ts';
import type { Workbench } from '../workbench.ts';
import { DESIGNS, partsOfKind, type StudyDesign } from './designs.ts';
import { choosesOwnSolvers, experimentsOfRows, solverOfStudy } from './members.ts';

export interface PlannedStudy {
  design: StudyDesign;
  /** One for each of the design's rows. */
  requests: (ExperimentRequest & { runs: number; solver: WalkName })[];
  /** A stored study that makes the very same runs, with its experiments in the order of the rows. */
  stored: { study: number; experiments: Experiment[] } | null;
}

function planStudy(store: Store, design: StudyDesign, { solver, runs, seed }: ReplicationRequest): PlannedStudy {
  const requests = design.rows.map(({ name, problem, instance, target, runs: paperRuns, position, solver: own }) => ({
    name,
    problem,
    instance,
    target,
    solver: own ?? solver,
    runs: paperRuns < PAPER_RUNS ? Math.min(runs, paperRuns) : runs,
    seed: seedOfExperiment(seed, position),
    maxProbes: design.maxProbes,
  }));
  for (const { study, kind } of listStudies(store).reverse()) {
    if (kind !== design.kind) continue;
    const experiments = experimentsOfRows(design, experimentsOfStudy(store, study)).flatMap((found, at) => {
      const wanted = requests[at];
      const isSame = found?.solver === wanted.solver && found.seed === wanted.seed && found.runs === wanted.runs;
      return isSame && found.solverRevision === SOLVER_FACTS[wanted.solver].revision ? [found] : [];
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
  const startedOf = new Map<StudyDesign, Omit<StartedPart, 'part'>>();
  for (const { design, requests, stored } of planReplication(workbench.store, request)) {
    const solver = choosesOwnSolvers(design) ? null : request.solver;
    const [name, kind] = [solver ? `${design.name}, ${solver}` : design.name, design.kind];
    if (stored)
      resumeExperiments(
        workbench,
        stored.experiments.map(({ experiment }) => experiment),
      );
    const { study } = stored ?? startStudy(workbench, { name, kind, experiments: requests });
    startedOf.set(design, { study, solver });
  }
  return [...new Set(request.parts)].map((part) => ({ part, ...startedOf.get(DESIGNS[part]) }) as StartedPart);
}

export function replicationStudies(store: Store): StartedPart[] {
  return listStudies(store).flatMap(({ study, kind }) =>
    partsOfKind(kind).map((part) => ({
      part,
      study,
      solver: solverOfStudy(DESIGNS[part], experimentsOfStudy(store, study)),
    })),
  );
}
