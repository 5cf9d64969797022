// How experiments are compared, as the address holds it.
import type { LocationQueryRaw } from 'vue-router';
import { comparisonSettingsSchema, type ComparisonRequest, type ComparisonSettings } from '#shared/api/compare-runs.ts';
import type { Address } from '../address.ts';

/** A value that makes no sense counts as none. */
export function settingsAt(address: Address): ComparisonSettings {
  const { effort, pairs, budget, rankBy, level } = comparisonSettingsSchema.shape;
  return {
    effort: effort.safeParse(address.text('effort')).data,
    pairs: pairs.safeParse(address.text('pairs')).data,
    budget: budget.safeParse(Number(address.text('budget'))).data,
    rankBy: rankBy.safeParse(address.text('rankBy')).data,
    level: level.safeParse(address.text('level')).data,
  };
}

export function requestParameters({
  experiments,
  effort,
  pairs,
  budget,
  rankBy,
  level,
}: ComparisonRequest): LocationQueryRaw {
  const settings = Object.entries({ effort, pairs, budget, rankBy, level }).map(([name, value]) => [
    name,
    value ?? undefined,
  ]);
  return { view: 'runs', study: undefined, experiments: experiments.join(','), ...Object.fromEntries(settings) };
}

export function isSameRequest(a: ComparisonRequest, b: ComparisonRequest): boolean {
  return JSON.stringify(requestParameters(a)) === JSON.stringify(requestParameters(b));
}
