import type { GallerySummary, View } from '#shared/api/gallery.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { GROUP_NOUNS } from './wording.ts';

/** "12 of 38 unique solutions · 6 contact maps · 4 already published". */
export function summaryText(
  summary: GallerySummary,
  { level, grouping, withCensored }: View,
  noun = 'unique solution',
): string {
  const { unique, unfiltered, groups, published, untargeted, censoredRuns } = summary;
  const parts = [(unique[level] < unfiltered ? `${formatNumber(unique[level])} of ` : '') + counted(unfiltered, noun)];
  if (grouping && groups) parts.push(counted(groups, GROUP_NOUNS[grouping].one, GROUP_NOUNS[grouping].many));
  if (published > 0) parts.push(`${formatNumber(published)} already published`);
  if (withCensored && censoredRuns > 0) parts.push('censored runs included');
  else if (untargeted) parts.push('with no target, the lowest energy found counts');
  return parts.join(' · ');
}
