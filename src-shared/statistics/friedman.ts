import { chiSquareP } from './distributions.ts';

/** Sums of ranks that may be formed before the exact p is given up. This takes some tens of ms. */
const MAX_EXACT_WORK = 150_000;
const MOST_SOLVERS_FOR_EXACT = 6;
/** With fewer instances that tell the solvers apart, the χ² approximation is poor. */
const FEW_INSTANCES = 10;

export interface FriedmanTest {
  /** Corrected for ties. */
  chiSquare: number;
  freedom: number;
  p: number;
  method: 'exact' | 'chi-square';
  rough: boolean;
}

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const squares = (values: readonly number[]): number => total(values.map((value) => value * value));
const columnSums = (rows: readonly number[][]): number[] => rows[0].map((_, at) => total(rows.map((row) => row[at])));

/** 1 for the least. Equal values, infinite ones too, share the mean of their places. */
export function midRanks(values: readonly number[]): number[] {
  return values.map((own) => 0.5 + total(values.map((other) => (other < own ? 1 : other === own ? 0.5 : 0))));
}

/** A row is an instance, with a score for each solver. There must be a row. */
export function meanRanks(scores: readonly number[][]): number[] {
  return columnSums(scores.map(midRanks)).map((sum) => sum / scores.length);
}

function distinctOrders(values: readonly number[]): number[][] {
  if (values.length === 0) return [[]];
  return [...new Set(values)].flatMap((first) =>
    distinctOrders(values.toSpliced(values.indexOf(first), 1)).map((rest) => [first, ...rest]),
  );
}

/** The chance of rank sums as uneven as these, if each instance dealt its ranks at random. Null if too much work. */
function exactP(ranks: readonly number[][]): number | null {
  if (ranks[0].length > MOST_SOLVERS_FOR_EXACT) return null;
  // Which solver has which sum makes no difference, so sums are kept in order.
  let states = [{ sums: ranks[0].map(() => 0), chance: 1 }];
  let work = 0;
  for (const row of ranks) {
    const orders = distinctOrders(row);
    if ((work += states.length * orders.length) > MAX_EXACT_WORK) return null;
    const next = new Map<string, (typeof states)[number]>();
    for (const state of states) {
      for (const order of orders) {
        const sums = state.sums.map((sum, at) => sum + order[at]).sort((a, b) => a - b);
        const key = sums.join();
        next.set(key, { sums, chance: (next.get(key)?.chance ?? 0) + state.chance / orders.length });
      }
    }
    states = [...next.values()];
  }
  const observed = squares(columnSums(ranks));
  return Math.min(1, total(states.filter(({ sums }) => squares(sums) >= observed).map(({ chance }) => chance)));
}

/** Whether any solver tends to rank apart from the others. Null if every instance ties them all. */
export function friedmanTest(scores: readonly number[][]): FriedmanTest | null {
  const ranks = scores.map(midRanks).filter((row) => new Set(row).size > 1);
  if (ranks.length === 0) return null;
  const freedom = ranks[0].length - 1;
  const centred = ranks.map((row) => row.map((rank) => rank - (row.length + 1) / 2));
  const chiSquare = (freedom * squares(columnSums(centred))) / squares(centred.flat());
  const exact = exactP(ranks);
  return {
    chiSquare,
    freedom,
    p: exact ?? chiSquareP(chiSquare, freedom),
    method: exact === null ? 'chi-square' : 'exact',
    rough: exact === null && ranks.length < FEW_INSTANCES,
  };
}

/** The fewest instances on which complete agreement, with no tie, has a p below `level`. */
export function fewestInstancesFor(solvers: number, level: number): number {
  const logOrders = total(Array.from({ length: solvers }, (_, at) => Math.log(at + 1)));
  return 2 + Math.floor(-Math.log(level) / logOrders);
}
