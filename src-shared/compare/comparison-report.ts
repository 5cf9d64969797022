// A comparison's tables and figures in their order, for the terminal and for saved reports.
import type { Block, Report, ReportChart, ReportTable, Section } from '../reports/report.ts';
import { counted } from '../text.ts';
import { PANEL_KINDS, panelChart, panelKey, usualPanelKind, type PanelKind } from './charts/panel-charts.ts';
import { panelsOf } from './charts/panels.ts';
import { growthChart, profileChart, runTimeChart } from './charts/summary-charts.ts';
import { growthLines } from './growth-lines.ts';
import type { Overlap } from './run-comparison.ts';
import type { SolverComparison } from './solver-comparison.ts';
import { budgetTable } from './tables/budget-table.ts';
import { effortTable, growthTable, overlapTable } from './tables/detail-tables.ts';
import { duelTable, rankTable } from './tables/ranking-tables.ts';
import { solverTable } from './tables/solver-table.ts';
import { effortTestTable, energyTestTable } from './tables/test-tables.ts';
import { EFFORT_UNITS, listed } from './wording.ts';

const withRows = (...tables: ReportTable[]): Block[] => tables.filter(({ rows }) => rows.length > 0);

function figures(charts: readonly (ReportChart | null)[], note?: string): Block[] {
  const drawn = charts.filter((chart): chart is ReportChart => Boolean(chart?.option));
  return drawn.length > 0 ? [{ kind: 'charts', charts: drawn, note, forColumn: true }] : [];
}

function panelBlocks(comparison: SolverComparison, kinds: readonly PanelKind[]): Block[] {
  const panels = panelsOf(comparison);
  return kinds.flatMap((kind) =>
    figures(
      panels.map((panel) => panelChart(panel, kind)),
      panelKey(comparison, kind),
    ),
  );
}

function overview(comparison: SolverComparison, more: Block[]): Section {
  const { solvers, instances, ranking, effort } = comparison;
  const names = listed(solvers.map(({ name }) => name));
  return {
    title: 'Solvers',
    summary: `${names} on ${counted(instances.length, 'instance')}, with effort in ${EFFORT_UNITS[effort]}.`,
    blocks: [
      solverTable(comparison),
      ...(ranking ? [rankTable(comparison, ranking), ...withRows(duelTable(comparison, ranking))] : []),
      ...figures([ranking && profileChart(comparison, ranking), runTimeChart(comparison)]),
      budgetTable(comparison),
      ...more,
    ],
  };
}

/** For a study's report: the overview, and one panel for each instance. */
export function solversSection(comparison: SolverComparison): Section {
  return overview(comparison, panelBlocks(comparison, [usualPanelKind(comparison)]));
}

export function comparisonReport(title: string, comparison: SolverComparison, overlap: Overlap): Report {
  const lines = growthLines(comparison);
  const detail = [
    ...panelBlocks(comparison, PANEL_KINDS),
    ...withRows(effortTable(comparison), effortTestTable(comparison), energyTestTable(comparison)),
    ...(lines.length > 0 ? [growthTable(comparison, lines), ...figures([growthChart(comparison, lines)])] : []),
    ...withRows(overlapTable(comparison, overlap)),
  ];
  const instances = { title: 'Instances', summary: 'The runs on each instance.', blocks: detail };
  return { title, sections: [overview(comparison, []), ...(detail.length > 0 ? [instances] : [])] };
}
