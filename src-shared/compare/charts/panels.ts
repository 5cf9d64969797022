import type { ComparedExperiment, EffortMeasure } from '../run-comparison.ts';
import { placedResults, type InstanceRow, type Result, type SolverComparison } from '../solver-comparison.ts';
import type { Named } from './parts.ts';

/** As many as there are looks to tell them apart. */
const MOST_INSTANCES_IN_ONE = 8;

export interface PanelEntry extends Named, Pick<ComparedExperiment, 'ecdf' | 'quartiles' | 'horizon'> {
  result: Result;
  row: InstanceRow;
}

/** What one chart sets side by side. */
export interface Panel {
  name: string;
  effort: EffortMeasure;
  entries: PanelEntry[];
}

/** The solvers on each instance. A lone solver has nobody to stand beside, so its instances share a panel. */
export function panelsOf(comparison: SolverComparison): Panel[] {
  const { effort, solvers, instances, experiments } = comparison;
  const placed = placedResults(comparison);
  const entries = experiments.flatMap(({ experiment, ecdf, quartiles, horizon }): PanelEntry[] => {
    const place = placed.get(experiment);
    return place ? [{ ...place.contender, result: place.result, row: place.row, ecdf, quartiles, horizon }] : [];
  });
  if (solvers.length === 1 && instances.length > 1 && instances.length <= MOST_INSTANCES_IN_ONE)
    return [
      {
        name: solvers[0].name,
        effort,
        entries: entries.map((entry, style) => ({ ...entry, name: entry.row.name, style })),
      },
    ];
  const rows = Map.groupBy(entries, ({ row }) => row);
  const order = ({ result, row }: PanelEntry): number => row.results.indexOf(result);
  return [...rows].map(([{ name }, own]) => ({ name, effort, entries: own.sort((a, b) => order(a) - order(b)) }));
}
