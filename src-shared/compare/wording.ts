import type { ComparedExperiment, EffortMeasure, Pairing } from './run-comparison.ts';
import type { RankCriterion, Result } from './solver-comparison.ts';
import type { Estimate, Interval } from '../statistics/bootstrap.ts';
import type { Quantile } from '../statistics/quantiles.ts';
import { formatNumber } from '../text.ts';

export const EFFORT_UNITS: Readonly<Record<EffortMeasure, string>> = { probes: 'probes', seconds: 'CPU seconds' };

/** As in "needs less time". */
export const LESS_EFFORT: Readonly<Record<EffortMeasure, string>> = { probes: 'fewer probes', seconds: 'less time' };

export const CRITERION_NAMES: Readonly<Record<RankCriterion, string>> = {
  time: 'expected run time',
  budget: 'mean energy at the budget',
  final: 'mean final energy',
};

const MOST_LISTED = 6;
/** For an interval or a box plot. */
export const FEWEST_RUNS_FOR_SPREAD = 5;

export const PAIRING_NAMES: Readonly<Record<Pairing, string>> = {
  alike: 'Pairs with one problem and target',
  all: 'Every pair',
  first: 'Each against the first',
};

/** Names need not be unique, and often leave out the solver. */
export function experimentLabel({
  experiment,
  name,
  solver,
}: Pick<ComparedExperiment, 'experiment' | 'name' | 'solver'>): string {
  return `#${experiment} ${name}${name.split(/[^\w-]+/).includes(solver) ? '' : `, ${solver}`}`;
}

/** Three significant digits, or the whole part if that has more. */
export function effortText(effort: number): string {
  return effort >= 100 ? formatNumber(effort) : formatNumber(Number(effort.toPrecision(3)), 12);
}

export function quantileText({ value, atLeast }: Quantile): string {
  return `${atLeast ? '≥ ' : ''}${effortText(value)}`;
}

/** Resampling a handful of runs gives back little but their least and most. */
export function shownInterval({ runs, expectedRunTime }: Pick<Result, 'runs' | 'expectedRunTime'>): Interval | null {
  return runs < FEWEST_RUNS_FOR_SPREAD ? null : (expectedRunTime?.interval ?? null);
}

export function estimateText({ value, interval }: Pick<Estimate, 'value' | 'interval'>): string {
  if (!interval) return effortText(value);
  const range = interval.high === null ? 'or more' : `to ${effortText(interval.high)}`;
  return `${effortText(value)} (95%: ${effortText(interval.low)} ${range})`;
}

/** "14×", "1.3×". */
export function factorText(factor: number): string {
  return `${formatNumber(Number(factor.toPrecision(factor < 1.1 ? 3 : 2)), 2)}×`;
}

export function meanEnergyText(mean: number): string {
  return mean.toFixed(2).replace('-', '−');
}

/** "a, b and c", each once, and the first few of very many. */
export function listed(given: readonly string[]): string {
  const names = [...new Set(given)];
  const rest = names.length - MOST_LISTED;
  return new Intl.ListFormat('en-GB').format(rest > 0 ? [...names.slice(0, MOST_LISTED), `${rest} more`] : names);
}

/** Those of the parts that apply, as one text. */
export function joined(separator: string, ...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(separator);
}

export function unusedName(name: string, taken: ReadonlySet<string>): string {
  let unused = name;
  for (let copy = 2; taken.has(unused); copy++) unused = `${name} (${copy})`;
  return unused;
}
