import { PLAN_NAMES, problemLength } from '../hp/problem.ts';
import { problemKey } from '../proofs/knowledge.ts';
import type { Estimate } from '../statistics/bootstrap.ts';
import { fitGrowth, type GrowthFit } from '../statistics/growth.ts';
import type { InstanceRow, SolverComparison } from './solver-comparison.ts';
import { joined, shownInterval } from './wording.ts';

/** A line passes through any two points, and so says nothing about them. */
const FEWEST_LENGTHS = 3;

export interface GrowthLine {
  name: string;
  style: number;
  points: { instance: string; length: number; cost: Pick<Estimate, 'value' | 'interval'> }[];
  /** Instances on which it had no hit. */
  leftOut: number;
  fit: GrowthFit;
}

/** A problem that was run to several targets counts once, at the lowest. */
function hardestRows(rows: readonly InstanceRow[]): InstanceRow[] {
  const problems = Map.groupBy(rows, ({ problem }) => problemKey(problem));
  return [...problems.values()].map(
    (goals) => goals.toSorted((a, b) => (a.target ?? -Infinity) - (b.target ?? -Infinity))[0],
  );
}

/** For each solver, plan and lattice that has hits at enough lengths. */
export function growthLines({ solvers, instances }: SolverComparison): GrowthLine[] {
  const timed = hardestRows(instances.filter((row) => row.timed));
  const families = [...Map.groupBy(timed, ({ problem }) => `${problem.plan} ${problem.lattice}`).values()];
  const differ = (part: 'plan' | 'lattice'): boolean => new Set(timed.map(({ problem }) => problem[part])).size > 1;
  return solvers.flatMap(({ name, style }, at) =>
    families.flatMap((rows) => {
      const points = rows.flatMap(({ name: instance, problem, results }) => {
        const own = results[at];
        if (!own?.expectedRunTime?.value) return [];
        const cost = { value: own.expectedRunTime.value, interval: shownInterval(own) };
        return { instance, length: problemLength(problem), cost };
      });
      const fit = fitGrowth(points.map(({ length, cost }) => ({ length, cost: cost.value })));
      if (!fit || new Set(points.map(({ length }) => length)).size < FEWEST_LENGTHS) return [];
      const { plan, lattice } = rows[0].problem;
      return {
        name: joined(', ', name, differ('lattice') && lattice, differ('plan') && PLAN_NAMES[plan]),
        style,
        points,
        leftOut: rows.filter(({ results }) => results[at]?.timed && results[at].hits === 0).length,
        fit,
      };
    }),
  );
}
