import { nextState, type DesignTable } from '#shared/hp/design/design-table.ts';
import type { Effort } from '../../search-parts/effort.ts';
import { trueGain } from '../../search-parts/design-search.ts';

/** Two stages of this many partial designs are what the memory allows. */
const MAX_PARTIAL_DESIGNS = 200_000;

/** Partial designs that no later choice can tell apart. */
interface Group {
  /** A bit for each vertex that is H and has a neighbour still to come. */
  open: bigint;
  state: number;
  left: number;
  halves: number;
  designs: bigint;
}

/** Counts the sequences with `minContacts` or more without listing them. Null if the memory would not do. */
export function countDesigns(
  table: DesignTable,
  { weight, minContacts }: { weight: number; minContacts: number },
  effort: Effort,
): bigint | null {
  // The table's state already tells apart what its exact contacts need, so only relaxed ones need a bit of their own.
  const lastRelaxed = new Map(table.stages.flatMap(({ relaxed }, index) => relaxed.map((vertex) => [vertex, index])));
  const bitOf = (vertex: number): bigint => 1n << BigInt(vertex);
  let groups: Group[] = [{ open: 0n, state: 0, left: weight, halves: 0, designs: 1n }];
  for (const [index, stage] of table.stages.entries()) {
    const closing = stage.relaxed.filter((vertex) => lastRelaxed.get(vertex) === index);
    const kept = ~closing.reduce((bits, vertex) => bits | bitOf(vertex), 0n);
    const ownBit = lastRelaxed.has(index) ? bitOf(index) : 0n;
    const merged = new Map<string | number, Group>();
    for (const group of groups) {
      effort.spend(16);
      for (const letter of [0, 1]) {
        const state = nextState(stage, group.state, letter);
        const left = group.left - letter * stage.size;
        const halves =
          group.halves + trueGain(stage, group.state, letter, (other) => (group.open & bitOf(other) ? 1 : 0));
        if (halves + table.best(index + 1, state, left) < 2 * minContacts) continue;
        const open = (group.open & kept) | (letter ? ownBit : 0n);
        const totals = (state * (weight + 1) + left) * 2 ** 15 + halves;
        const key = open ? `${totals} ${open.toString(32)}` : totals;
        const same = merged.get(key);
        if (same) same.designs += group.designs;
        else merged.set(key, { open, state, left, halves, designs: group.designs });
      }
      if (merged.size > MAX_PARTIAL_DESIGNS) return null;
    }
    groups = [...merged.values()];
  }
  return groups.reduce((sum, { designs }) => sum + designs, 0n);
}
