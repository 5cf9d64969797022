import type { Experiment } from '#shared/studies/experiment.ts';
import {
  PAPER_SOLVER,
  REPLICATION_PARTS,
  type OurFigures,
  type PartialSummary,
  type ReplicationPart,
  type ReplicationResult,
  type ReplicationRow,
  type RowFigures,
} from '#shared/replication/result.ts';
import { badInput } from '#shared/errors.ts';
import { problemLength } from '#shared/hp/problem.ts';
import { solutionJson } from '#shared/hp/solution.ts';
import { meanRatio } from '#shared/replication/mean-ratio.ts';
import { expectedRunTime } from '#shared/statistics/bootstrap.ts';
import { splitEfforts } from '#shared/statistics/efforts.ts';
import { doublingHistogram, histogram } from '#shared/statistics/histogram.ts';
import type { Summary } from '#shared/statistics/summary.ts';
import { haveOneGoal, type Goal } from '#shared/studies/experiment-facts.ts';
import { experimentsOfStudy } from '../../store/experiments.ts';
import { firstFoundAt } from '../../store/finds.ts';
import type { Store } from '../../store/store.ts';
import { getStudy } from '../../store/studies.ts';
import { walkLengthsOf, reportExperiment } from '../experiments/index.ts';
import { PAPER_SOLUTIONS } from '../references.ts';
import { DESIGNS, type RowDesign } from './designs.ts';
import { experimentsOfRows, solverOfStudy } from './members.ts';

const HISTOGRAM_BINS = 30;

function filled(summary?: Partial<Summary> | null): PartialSummary {
  return { median: null, mean: null, stdev: null, min: null, max: null, ...summary };
}

function paperFigures({ paper, runs, group, problem }: RowDesign): ReplicationRow['paper'] {
  const pictured = PAPER_SOLUTIONS.find(
    ({ figure, kind, sequence }) => figure === 8 && kind === group && sequence.length === problemLength(problem),
  );
  return {
    runs: paper ? runs : null,
    walkLength: filled(paper?.walkLength),
    probes: filled(paper?.probes),
    probesPerStep: filled(paper?.probesPerStep),
    unique: paper?.unique ?? null,
    beyondTarget: paper?.beyondTarget ?? null,
    solution: pictured ? solutionJson(pictured) : null,
    hamiltonianWalk: paper?.hamiltonianWalk ?? null,
  };
}

export function paperFiguresFor(goal: Goal): (RowFigures & { part: ReplicationPart }) | null {
  for (const part of REPLICATION_PARTS) {
    const row = DESIGNS[part].rows.find((one) => one.paper && haveOneGoal(one, goal));
    if (row) return { ...paperFigures(row), part };
  }
  return null;
}

function ourFigures(store: Store, row: RowDesign, experiment: Experiment | undefined): OurFigures {
  const report = experiment?.finishedRuns ? reportExperiment(store, experiment.experiment) : undefined;
  const walkLengths = report ? walkLengthsOf(store, report) : splitEfforts([]);
  // A run that went beyond its target has not found an "equivalent" fold.
  const solution =
    report && row.group === 'equivalent' ? firstFoundAt(store, report.experiment, row.target) : report?.best;
  return {
    runs: report?.finishedRuns ?? 0,
    walkLength: filled(report?.walkLength),
    probes: filled(report?.probes),
    probesPerStep: filled(report?.probesPerStep),
    unique: report?.unique.rotation ?? null,
    beyondTarget: report?.beyondTarget ?? null,
    solution: solution ? solutionJson(solution) : null,
    censored: report?.censored ?? 0,
    cpuSeconds: report?.cpuSeconds ?? 0,
    stepsPerHit: expectedRunTime(walkLengths),
    histogram: histogram(walkLengths, 'linear', HISTOGRAM_BINS),
    doublingHistogram: doublingHistogram(walkLengths),
  };
}

export function replicationResult(store: Store, part: ReplicationPart, study: number | null): ReplicationResult {
  const design = DESIGNS[part];
  const { kind, source, rows } = design;
  return store.read(() => {
    if (study !== null && getStudy(store, study).kind !== kind)
      throw badInput(`Study ${study} does not replicate ${part}.`);
    const members = study === null ? [] : experimentsOfStudy(store, study);
    const [solver, experiments] = [solverOfStudy(design, members), experimentsOfRows(design, members)];
    const compared = rows.map((row, at): ReplicationRow => {
      const experiment = experiments[at];
      const [paper, ours] = [paperFigures(row), ourFigures(store, row, experiment)];
      return {
        name: row.name,
        part,
        group: row.group ?? null,
        solver: row.solver ?? solver ?? PAPER_SOLVER,
        experiment: experiment?.experiment ?? null,
        state: experiment?.state ?? null,
        seed: experiment?.seed ?? null,
        problem: row.problem,
        target: row.target,
        exist: row.exist,
        paper,
        ours,
        ratio: meanRatio(ours, paper, 'walkLength'),
      };
    });
    return { part, study, solver, source, rows: compared };
  });
}
