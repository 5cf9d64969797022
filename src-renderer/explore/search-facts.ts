import type { SearchName } from '#shared/explore/searches.ts';

export const SEARCH_TITLES: Readonly<Record<SearchName, string>> = {
  walk: 'Self-avoiding walk',
  hamiltonian: 'Hamiltonian walk',
  'without-replacement': 'Sampling without replacement',
  'with-replacement': 'Sampling with replacement',
};

export const SEARCH_RULES: Readonly<Record<SearchName, string>> = {
  walk: 'Probes its unmarked neighbours and steps to the best.',
  hamiltonian: 'Follows a fixed route through every vertex, blind to values.',
  'without-replacement': 'Draws a ticket from the urn, and keeps it.',
  'with-replacement': 'Draws a ticket from the urn, and puts it back.',
};
