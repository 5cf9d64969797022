import type { ComparedExperiment, EffortMeasure, Pairing } from './run-comparison.ts';
import type { Estimate } from '../statistics/bootstrap.ts';
import type { Quantile } from '../statistics/quantiles.ts';
import { formatNumber } from '../text.ts';

export const EFFORT_UNITS: Readonly<Record<EffortMeasure, string>> = { probes: 'probes', seconds: 'CPU seconds' };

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

export function estimateText({ value, interval }: Estimate): string {
  if (!interval) return effortText(value);
  const range = interval.high === null ? 'or more' : `to ${effortText(interval.high)}`;
  return `${effortText(value)} (95%: ${effortText(interval.low)} ${range})`;
}
