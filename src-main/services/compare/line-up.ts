// Which row and column each experiment has, and what they are called.
import type { SolverLabel } from '#shared/api/compare-runs.ts';
import type { Contender } from '#shared/compare/solver-comparison.ts';
import { STYLED_SOLVERS } from '#shared/compare/solver-style.ts';
import { unusedName } from '#shared/compare/wording.ts';
import { problemLength, problemWeight } from '#shared/hp/problem.ts';
import { problemKey } from '#shared/proofs/knowledge.ts';
import { hasTarget, solverLabel } from '#shared/studies/experiment-facts.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
import { counted, energyText, formatDuration } from '#shared/text.ts';
import { referenceFor } from '../references.ts';

const LONGEST_SEQUENCE_AS_A_NAME = 16;

export interface LineUp<Member> {
  solvers: Contender[];
  rows: { name: string; target: number | null; members: (Member | null)[] }[];
}

type GoalOf = (one: Experiment) => string;

/**
 * A row is a problem and a target. An experiment with no target joins its problem's lowest, since energies still
 * compare, unless its solver is there already.
 */
function goalsAmong(experiments: readonly Experiment[]): GoalOf {
  const targeted = Map.groupBy(experiments.filter(hasTarget), ({ problem }) => problemKey(problem));
  return (one) => {
    const key = problemKey(one.problem);
    const others = (!hasTarget(one) && targeted.get(key)) || [one];
    const lowest = Math.min(...others.map(({ target }) => target));
    const taken = others.some((other) => other.target === lowest && solverLabel(other) === solverLabel(one));
    return `${key} ${taken ? one.target : lowest}`;
  };
}

function budgetText({ maxProbes, maxSeconds }: Experiment): string {
  return [maxProbes && counted(maxProbes, 'probe'), maxSeconds && formatDuration(maxSeconds)]
    .filter(Boolean)
    .join(', ');
}

/** What tells apart one solver's experiments on the same instance: the first thing that does so on every instance. */
function variantsOf(
  own: readonly Experiment[],
  goalOf: GoalOf,
  studyNames: ReadonlyMap<number | null, string>,
): string[] {
  const groups = Map.groupBy(own, goalOf);
  const most = Math.max(...[...groups.values()].map((group) => group.length));
  const traits: ((one: Experiment) => string)[] = [
    () => '',
    ({ solverRevision }) => `revision ${solverRevision}`,
    ({ name }) => name,
    budgetText,
    ({ outside }) => outside?.file ?? '',
    ({ study }) => studyNames.get(study) ?? '',
  ];
  const telling = traits.find(
    (trait) =>
      new Set(own.map(trait)).size === most &&
      [...groups.values()].every((group) => new Set(group.map(trait)).size === group.length),
  );
  return own.map(telling ?? ((one) => `set ${(groups.get(goalOf(one)) ?? []).indexOf(one) + 1}`));
}

function instanceName(members: readonly Experiment[]): string {
  const [{ problem }] = members;
  const named = members.find(({ instance }) => instance !== null)?.instance;
  const [length, weight] = [problemLength(problem), problemWeight(problem)];
  const size = `${length} beads, ${weight} H`;
  if (problem.plan !== 'A') return `${problem.plan === 'B' ? `Design for ${named ?? size}` : `Co-design ${size}`}`;
  const spelt = length <= LONGEST_SEQUENCE_AS_A_NAME && weight < length ? problem.sequence : size;
  return named ?? referenceFor(problem.lattice, problem.sequence)?.id ?? spelt;
}

/** Adds the lattice, and then the target, only to names that need them. */
function rowsOf<Member extends Experiment>(
  experiments: readonly Member[],
  goalOf: GoalOf,
): { name: string; target: number | null; group: Member[] }[] {
  const rows = [...Map.groupBy(experiments, goalOf).values()].map((group) => ({
    name: instanceName(group),
    target: group.find(hasTarget)?.target ?? null,
    group,
  }));
  for (const namesakes of Map.groupBy(rows, ({ name }) => name).values()) {
    const lattices = new Set(namesakes.map(({ group }) => group[0].problem.lattice));
    const taken = new Set<string>();
    for (const goals of Map.groupBy(namesakes, ({ group }) => problemKey(group[0].problem)).values()) {
      const name = unusedName(
        goals[0].name + (lattices.size > 1 ? `, ${goals[0].group[0].problem.lattice}` : ''),
        taken,
      );
      taken.add(name);
      for (const row of goals) {
        const goal = row.target === null ? ', no target' : ` to ${energyText(row.target)}`;
        row.name = goals.length > 1 ? name + goal : name;
      }
    }
  }
  return rows;
}

/** Both come in the order in which the experiments were chosen. */
export function lineUp<Member extends Experiment>(
  experiments: readonly Member[],
  labels: readonly SolverLabel[],
  studyNames: ReadonlyMap<number | null, string>,
): LineUp<Member> {
  const goalOf = goalsAmong(experiments);
  const solvers: Contender[] = [];
  const columns: Set<Member>[] = [];
  let spareStyle = Math.max(STYLED_SOLVERS.length, ...labels.map(({ style }) => style + 1));
  for (const [solver, own] of Map.groupBy(experiments, solverLabel)) {
    const [label] = labels.filter((one) => one.solver === solver);
    const variants = variantsOf(own, goalOf, studyNames);
    [...Map.groupBy(own, (_, at) => variants[at])].forEach(([variant, members], at) => {
      const taken = new Set(solvers.map(({ name }) => name));
      const name = unusedName(variant ? `${label.name} (${variant})` : label.name, taken);
      solvers.push({ solver, name, style: at === 0 ? label.style : spareStyle++ });
      columns.push(new Set(members));
    });
  }
  const rows = rowsOf(experiments, goalOf).map(({ group, ...row }) => ({
    ...row,
    members: columns.map((column) => group.find((one) => column.has(one)) ?? null),
  }));
  return { solvers, rows };
}
