// Experiments set out as solvers against instances.
import type { Problem } from '../hp/problem.ts';
import type { Estimate } from '../statistics/bootstrap.ts';
import type { EcdfPoint } from '../statistics/ecdf.ts';
import type { EnergyAtBudget } from '../statistics/fixed-budget.ts';
import type { FriedmanTest } from '../statistics/friedman.ts';
import type { RankTest } from '../statistics/rank-test.ts';
import type { EffortMeasure, EnergyCurve, RunComparison } from './run-comparison.ts';

/** Expected run time, mean energy at the budget, or mean energy at the end of a run. */
export const RANK_CRITERIA = ['time', 'budget', 'final'] as const;
export type RankCriterion = (typeof RANK_CRITERIA)[number];

/** A column of the comparison. A solver has several if it ran more than once on an instance. */
export interface Contender {
  solver: string;
  /** As shown. No two in a comparison are the same. */
  name: string;
  /** Decides its colour, dash and marker. */
  style: number;
}

/** What one experiment came to. */
export interface Result {
  experiment: number;
  runs: number;
  hits: number;
  /** Its hits are of its row's goal. They are not if the row has none, or if it alone was given no target. */
  timed: boolean;
  /** Most of its hits seem to have gone on after they reached the target, as imported runs may. */
  ranOn: boolean;
  /** Runs with an energy and no fold. */
  unverified: number;
  best: number | null;
  /** No fold bears out `best`. */
  bestUnverified: boolean;
  /** Of the runs' last energies. */
  mean: number | null;
  /** Runs that met no feasible fold. They count as 0, the energy of a straight chain. */
  withoutFold: number;
  /** Its runs record the comparison's measure of effort. */
  measured: boolean;
  expectedRunTime: Estimate | null;
  atBudget: EnergyAtBudget | null;
  /** Mean best energy against effort. Empty if the runs have no trace. */
  curve: EnergyCurve['points'];
}

/** One problem with one target, or with none. */
export interface InstanceRow {
  name: string;
  problem: Problem;
  target: number | null;
  /** Hits mean something: there is a target, or some run met the proven bound. */
  timed: boolean;
  /** The published record or, failing one, the workspace's best verified fold. */
  bestKnown: { energy: number; published: boolean; proven: boolean } | null;
  /** The effort at which energies are compared. */
  budget: number | null;
  /** No run was cut off, so the budget is when the first solver had finished. That favours it, and rules out a test. */
  budgetFromResults: boolean;
  /** In the order of the solvers. Null where one did not run. */
  results: (Result | null)[];
}

/** Between two experiments on one instance. Above 0.5, `effect` says that the first tends to be lower. */
export interface EnergyTest extends Pick<RankTest, 'u' | 'effect' | 'p' | 'method' | 'rough'> {
  first: number;
  second: number;
  adjustedP: number;
}

/** Two solvers, by their places, over the ranked instances. */
export interface Duel {
  first: number;
  second: number;
  wins: number;
  ties: number;
  losses: number;
  /** The sign test's. Null with too few untied instances for any result to be significant. */
  p: number | null;
  adjustedP: number | null;
  /** The geometric mean of the second's expected run time over the first's, on the instances where both hit. */
  speedUp: { factor: number; instances: number } | null;
}

export interface Ranking {
  by: RankCriterion;
  /** The places of the instances on which every solver has a score. The rest is empty below two of them. */
  instances: number[];
  meanRanks: number[];
  profiles: EcdfPoint[][];
  /** Null with too few instances for any result to be significant. */
  friedman: FriedmanTest | null;
  duels: Duel[];
}

/** Something that could change a conclusion, with the table or figure that it belongs beside. */
export interface Caveat {
  about: 'table' | 'ranking' | 'tests' | 'growth';
  message: string;
}

export interface SolverComparison extends RunComparison {
  /** The measure in which these experiments are best compared, whichever was asked for. */
  comparableEffort: EffortMeasure;
  solvers: Contender[];
  instances: InstanceRow[];
  /** Times within some runs were estimated from their probes. */
  evenPace: boolean;
  energyTests: EnergyTest[];
  /** Null for one solver or one instance. */
  ranking: Ranking | null;
  caveats: Caveat[];
}

/** Its best is an unverified energy below the proven optimum. */
export function claimsTheImpossible({ best, bestUnverified }: Result, { bestKnown }: InstanceRow): boolean {
  return bestUnverified && best !== null && bestKnown !== null && bestKnown.proven && best < bestKnown.energy;
}

export interface PlacedResult {
  result: Result;
  row: InstanceRow;
  contender: Contender;
}

/** By experiment, in the table's order. */
export function placedResults({
  instances,
  solvers,
}: Pick<SolverComparison, 'instances' | 'solvers'>): Map<number, PlacedResult> {
  return new Map(
    instances.flatMap((row) =>
      row.results.flatMap((result, at) =>
        result ? [[result.experiment, { result, row, contender: solvers[at] }]] : [],
      ),
    ),
  );
}

export function allPairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [Item, Item] => [first, second]));
}
