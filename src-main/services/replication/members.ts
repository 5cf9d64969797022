// Which experiment of a stored study is which row. They are known by what they do, since their user may rename them.
import { PAPER_SOLVER } from '#shared/replication/result.ts';
import { haveOneGoal, isOwn } from '#shared/studies/experiment-facts.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
import { seedOfExperiment } from '#shared/studies/sweep.ts';
import { WALK_SOLVERS, type WalkSolver } from '#shared/walk/rules.ts';
import type { RowDesign, StudyDesign } from './designs.ts';

export function choosesOwnSolvers({ rows }: StudyDesign): boolean {
  return rows.every(({ solver }) => solver !== undefined);
}

/** Null if the design chooses its own. */
export function solverOfStudy(design: StudyDesign, members: readonly Experiment[]): WalkSolver | null {
  if (choosesOwnSolvers(design)) return null;
  return WALK_SOLVERS.find((solver) => solver === members[0]?.solver) ?? PAPER_SOLVER;
}

/** In the order of the rows. One that was deleted is undefined. */
export function experimentsOfRows(design: StudyDesign, members: readonly Experiment[]): (Experiment | undefined)[] {
  const { rows } = design;
  const studySolver = solverOfStudy(design, members);
  const fits = (row: RowDesign, experiment: Experiment): boolean =>
    experiment.solver === (row.solver ?? studySolver) && haveOneGoal(experiment, row);
  const rowsOf = new Map(members.map((member) => [member, rows.filter((row) => fits(row, member))]));
  // Table 1 and Figure 4 have one search in common. Those two differ only in how far their seeds are from another's.
  const [known, [knownRow] = []] = [...rowsOf].find(([, fitting]) => fitting.length === 1) ?? [];
  const isFor = (row: RowDesign, member: Experiment): boolean =>
    rowsOf.get(member)?.length === 1 ||
    (known !== undefined &&
      isOwn(known) &&
      isOwn(member) &&
      seedOfExperiment(member.seed, knownRow.position) === seedOfExperiment(known.seed, row.position));
  return rows.map((row) => members.find((member) => fits(row, member) && isFor(row, member)));
}
