// Plan B by branch and bound over the contact graph, with the design table as the bound. Where the table is exact, as
// it always is on the square lattice, the first descent is optimal and nothing is ever undone.
import type { Vertex } from '#shared/hp/design/contact-graph.ts';
import { gainAsH, nextState, type DesignTable, type Stage } from '#shared/hp/design/design-table.ts';
import { sequenceOfBits } from '#shared/hp/sequence.ts';
import type { Effort } from './effort.ts';

/** The half contacts that a letter truly earns: what the table allows, less what its relaxed contacts do not give. */
export function trueGain(stage: Stage, state: number, letter: number, isH: (vertex: number) => number): number {
  let gain = letter * gainAsH(stage, state);
  for (const other of stage.relaxed) gain -= letter ^ isH(other);
  return gain;
}

export interface DesignSearch {
  graph: readonly Vertex[];
  table: DesignTable;
  weight: number;
  /** Read afresh at every step, so that a caller can raise it. */
  minContacts(): number;
  visit(sequence: string): void;
}

/** Visits every sequence with enough contacts, the most promising first. */
export function searchDesigns({ graph, table, weight, minContacts, visit }: DesignSearch, effort: Effort): void {
  const letters = new Uint8Array(graph.length);
  const letterOf = (vertex: number): number => letters[vertex];
  // The recursion is one small frame a bead, which the longest chain leaves far from the stack's limit.
  function descend(index: number, state: number, left: number, halves: number): void {
    effort.spend(4);
    if (index === graph.length) {
      const bits: number[] = [];
      graph.forEach(({ beads }, vertex) => beads.forEach((bead) => (bits[bead] = letters[vertex])));
      return visit(sequenceOfBits(bits));
    }
    const stage = table.stages[index];
    const options = [1, 0].map((letter) => {
      const next = nextState(stage, state, letter);
      const earned = halves + trueGain(stage, state, letter, letterOf);
      const stillLeft = left - letter * stage.size;
      return { letter, next, earned, stillLeft, most: earned + table.best(index + 1, next, stillLeft) };
    });
    if (options[1].most > options[0].most) options.reverse();
    for (const { letter, next, earned, stillLeft, most } of options) {
      if (most < 2 * minContacts()) continue;
      letters[index] = letter;
      descend(index + 1, next, stillLeft, earned);
    }
  }
  descend(0, 0, weight, 0);
}
