import type { ReportChart } from '../../reports/report.ts';
import { isRace } from '../ranking.ts';
import type { SolverComparison } from '../solver-comparison.ts';
import { EVEN_PACE_NOTE, samplingNote } from '../tables/budget-table.ts';
import { EFFORT_UNITS, joined, listed } from '../wording.ts';
import { boxChart, ecdfChart } from './effort-charts.ts';
import { budgetChart, energyChart } from './energy-charts.ts';
import type { Panel, PanelEntry } from './panels.ts';
import { heightWithLegend } from './parts.ts';

export const PANEL_KINDS = ['hits', 'energy', 'budget', 'spread'] as const;
export type PanelKind = (typeof PANEL_KINDS)[number];

export const PANEL_TITLES: Readonly<Record<PanelKind, string>> = {
  hits: 'Run-length distribution',
  energy: 'Energy against effort',
  budget: 'Energy at the budget',
  spread: 'Effort of a run',
};

const ROWS = { margin: 80, height: 30 };

/** How to read every panel of a kind. */
export function panelKey(comparison: SolverComparison, kind: PanelKind): string {
  const traced = joined(' ', comparison.evenPace && EVEN_PACE_NOTE, samplingNote(comparison));
  return {
    hits: 'The share of all runs that have hit. Past the first run that was cut off, a curve is a lower bound, and is faint.',
    energy: `The mean of each run’s best so far, without the very start. A run that has stopped keeps its last, so past the first that was cut off a curve is an upper bound, and is faint. ${traced}`,
    budget: `A disc’s area is the share of runs at that energy, and the marker is their mean. ${traced}`,
    spread: 'Least, quartiles and most. Where dashed, censored runs make the upper part a lower bound.',
  }[kind].trim();
}

/** Hits, where most instances have some. */
export function usualPanelKind({ instances }: SolverComparison): PanelKind {
  const withHits = instances.filter((row) => isRace(row) && row.results.some((result) => result?.expectedRunTime));
  if (withHits.length > instances.length / 2) return 'hits';
  return instances.some(({ results }) => results.some((result) => result?.curve.length)) ? 'energy' : 'budget';
}

export function panelChart(panel: Panel, kind: PanelKind): ReportChart {
  const { entries, effort } = panel;
  const lacking = (what: string, lacks: (entry: PanelEntry) => boolean): string | false => {
    const names = entries.filter((entry) => entry.result.runs > 0 && lacks(entry)).map(({ name }) => name);
    return names.length > 0 && `${what}: ${listed(names)}.`;
  };
  const subtitle = joined(
    ' ',
    lacking(`No ${EFFORT_UNITS[effort]} recorded`, ({ result }) => !result.measured),
    (kind === 'hits' || kind === 'spread') && lacking('No target', ({ result, row }) => row.timed && !result.timed),
    kind === 'energy' && lacking('No trace', ({ result }) => result.measured && result.curve.length === 0),
  );
  const noHit = entries.some(({ row }) => row.timed)
    ? 'No run that records this effort has reached the target.'
    : 'No target was set, so compare energies.';
  const tooFew = entries.some(({ result }) => result.expectedRunTime) ? 'A box needs five runs.' : noHit;
  const noTrace = 'No run says what it had reached by then.';
  const empty = { hits: noHit, spread: tooFew, energy: 'No run has a trace of its energy.', budget: noTrace }[kind];
  return {
    title: `${PANEL_TITLES[kind]}, ${panel.name}`,
    subtitle: subtitle || undefined,
    option: { hits: ecdfChart, energy: energyChart, budget: budgetChart, spread: boxChart }[kind](panel),
    empty: entries.some(({ result }) => result.runs > 0) ? empty : 'No run has finished.',
    height:
      kind === 'hits' || kind === 'energy'
        ? heightWithLegend(entries)
        : ROWS.margin + ROWS.height * Math.max(2, entries.length),
  };
}
