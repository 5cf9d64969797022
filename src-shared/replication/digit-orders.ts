// The hexagonal hypothesis again, under several orders of the five turn digits that the paper leaves undefined.
import type { ReplicationRow } from './result.ts';
import { turnsOf } from '../lattice/fold.ts';
import { LATTICES } from '../lattice/lattices.ts';
import { intervalChart } from '../reports/charts/interval-chart.ts';
import { tableOf, type Block } from '../reports/report.ts';
import { counted } from '../text.ts';
import { WALK_RULES } from '../walk/rules.ts';
import { markedName, tallyRatios, type Column } from './columns.ts';
import { OPTIMUM_GROUPS, pairsIn, type Pair } from './hexagonal.ts';
import { meanRatio } from './mean-ratio.ts';

const { turnNames } = LATTICES.triangular;

interface Order extends ReturnType<typeof tallyRatios> {
  digits: string;
  experiment: null;
  /** The same problems in every order. */
  pairs: Pair[];
}

/** Censored runs make the triangular mean too low. If it is clearly the greater even so, that much is known. */
function withLowerBound(pair: Pair): Pair {
  const least = meanRatio({ ...pair.triangular.ours, censored: 0 }, pair.square.ours, 'walkLength');
  return least?.interval && least.interval.low > 1 ? { ...pair, steps: least } : pair;
}

function ordersIn(rows: readonly ReplicationRow[]): Order[] {
  const all = pairsIn(rows, ...OPTIMUM_GROUPS).map(withLowerBound);
  return [...Map.groupBy(all, ({ triangular }) => triangular.solver)].map(([solver, pairs]) => ({
    digits: WALK_RULES[solver].digitOrder.slice(0, turnNames.length),
    experiment: null,
    pairs,
    ...tallyRatios(pairs.map(({ steps }) => steps)),
  }));
}

/** Null until every problem has a ratio, since a mean of some would not compare with a mean of all. */
function typicalRatio({ pairs }: Order): number | null {
  const logs = pairs.flatMap(({ steps }) => (steps ? Math.log(steps.value) : []));
  return logs.length === pairs.length ? Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length) : null;
}

export function digitOrderVerdict(rows: readonly ReplicationRow[]): string {
  const orders = ordersIn(rows);
  if (orders.some(({ all, pairs }) => all < pairs.length)) return '';
  const range = (side: 'below' | 'above'): string => {
    const counts = orders.map((order) => order[side]);
    return [...new Set([Math.min(...counts), Math.max(...counts)])].join(' to ');
  };
  return `Over ${counted(orders.length, 'order')}, the triangular lattice took fewer steps in ${range('below')} of ${counted(orders[0].all, 'problem')} and more in ${range('above')}.`;
}

export function digitOrderBlocks(rows: readonly ReplicationRow[]): Block[] {
  const orders = ordersIn(rows);
  const tally = (title: string, side: 'below' | 'above' | 'across'): Column<Order> => ({
    title,
    cell: (order) => (order.all > 0 ? order[side] : null),
  });
  const summary = tableOf(
    'The orders',
    orders,
    [
      { title: 'Order', cell: ({ digits }) => digits },
      {
        title: 'Turns, lowest first',
        cell: ({ digits }) =>
          turnsOf(digits)
            .map((turn) => turnNames[turn])
            .join(', '),
      },
      tally('Fewer steps', 'below'),
      tally('More steps', 'above'),
      tally('Too close', 'across'),
      { title: 'Typical ratio', decimals: 2, cell: typicalRatio },
      {
        title: 'Censored runs',
        cell: ({ pairs }) => pairs.reduce((sum, { triangular }) => sum + triangular.ours.censored, 0),
      },
    ],
    'Problems are counted by whether the 95% interval of triangular ÷ square lies below 1, above it or across it. The typical ratio is the geometric mean, and is too low where runs were censored. Orders and folds are written in Sawfold’s own digits.',
  );
  const ratios = orders.flatMap(({ digits, pairs }) =>
    pairs.flatMap(({ name, steps }) => (steps ? { name, series: digits, ...steps } : [])),
  );
  const chart = intervalChart(ratios, { axis: 'Mean walkLength, triangular ÷ square', unity: 'no difference' });
  const subtitle = 'With 95% intervals. The hypothesis puts the marks left of the line.';
  const problems = orders[0].pairs.map(({ name, square }, at) => ({
    name,
    square,
    experiment: square.experiment,
    pairs: orders.map(({ pairs }) => pairs[at]),
  }));
  const table = tableOf(
    'Triangular ÷ square, by order',
    problems,
    [
      {
        title: 'Problem',
        cell: ({ name, square, pairs }) => markedName(name, square, ...pairs.map((pair) => pair.triangular)),
      },
      { title: 'Square mean', decimals: 1, cell: ({ square }) => square.ours.walkLength.mean },
      ...orders.map(({ digits }, at): Column<(typeof problems)[number]> => ({
        title: `Order ${digits}`,
        decimals: 2,
        cell: ({ pairs }) => pairs[at].steps?.value ?? null,
      })),
    ],
    'Ratios of mean walkLength, with each lattice run to its own proven optimum. * Some runs spent their budget, and count at that effort. Such a ratio is too low, and is given only where it is clearly above 1 even so.',
  );
  return [summary, { kind: 'charts', charts: [{ title: 'Steps under each order', subtitle, ...chart }] }, table];
}
