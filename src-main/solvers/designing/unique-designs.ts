// The sequences whose only ground state is a given fold. Each sequence that beats all the rivals known so far is put
// to an exhaustive search, which either proves it or gives one more rival, to rule out others like it.
import type { DesignPart } from '#shared/analyses/designs.ts';
import { sequenceOfBits } from '#shared/hp/sequence.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { Random } from '#shared/random.ts';
import { runsToEnd } from '../search-parts/effort.ts';
import { findRival } from './rival-search.ts';
import { Rivals } from './rivals.ts';

export interface DesignQuestion {
  lattice: LatticeName;
  fold: string;
  weight: number | null;
  seed: number;
  /** A short chain's list is worth any effort. For a long one, a sequence that is slow to settle is passed over. */
  isShort: boolean;
}

export const MAX_DESIGNS = 2000;
/** A pass that has not finished after so many nodes starts again in another order, with more. */
const [FIRST_NODES, MORE_NODES] = [2000, 1.15];
const NODES_BETWEEN_PAUSES = 256;
const MOST_WORK_A_SEQUENCE = 2 ** 22;
/** The chance that a pass tries a bead's less likely letter first. */
const WHIM = 0.08;

class DesignSearch {
  readonly designs = new Map<string, { contacts: number; gap: number | null }>();
  readonly unsettled = new Set<string>();
  private readonly question: DesignQuestion;
  private readonly rivals: Rivals;
  private readonly random: Random;
  private readonly pause: () => void;
  private readonly degrees: number[];
  private order: number[] = [];
  private firstLetters: number[] = [];
  private nodesLeft = 0;

  constructor(question: DesignQuestion, pause: () => void) {
    this.question = question;
    this.rivals = new Rivals(LATTICES[question.lattice], question.fold);
    this.random = new Random(question.seed);
    this.pause = pause;
    this.degrees = Array.from(
      this.rivals.letters,
      (_, bead) => this.rivals.ownPairs.filter((pair) => pair.includes(bead)).length,
    );
  }

  /** Starts from a design if one is known, since designs lie close together, and else from H wherever it has contacts. */
  pass(nodes: number): boolean {
    const { random, degrees } = this;
    const model = [...this.designs.keys()][random.below(this.designs.size)] as string | undefined;
    const most = Math.max(...degrees);
    const letterOf = (bead: number): boolean =>
      model ? model[bead] === 'H' : degrees[bead] > random.fraction() * 0.7 * most;
    this.firstLetters = degrees.map((_, bead) => Number(letterOf(bead) !== random.fraction() < WHIM));
    const ranks = degrees.map((degree) => degree + 2 * random.fraction());
    this.order = [...degrees.keys()].sort((a, b) => ranks[b] - ranks[a]);
    this.nodesLeft = nodes;
    this.descend(0, 0);
    return this.nodesLeft > 0;
  }

  private descend(depth: number, weight: number): void {
    const { rivals, order } = this;
    const wanted = this.question.weight ?? weight;
    if (weight > wanted || weight + order.length - depth < wanted) return;
    if (--this.nodesLeft % NODES_BETWEEN_PAUSES === 0) this.pause();
    if (depth === order.length) return this.settle(sequenceOfBits(rivals.letters));
    const bead = order[depth];
    for (const letter of [this.firstLetters[bead], 1 - this.firstLetters[bead]]) {
      if (rivals.unbeaten > 0 || this.nodesLeft <= 0) return;
      rivals.decide(bead, letter);
      if (rivals.unbeaten === 0) this.descend(depth + 1, weight + letter);
      rivals.undecide(bead);
    }
  }

  private settle(sequence: string): void {
    const { rivals, question } = this;
    if (this.designs.has(sequence) || this.unsettled.has(sequence)) return;
    const contacts = rivals.ownPairs.filter(([a, b]) => sequence[a] === 'H' && sequence[b] === 'H').length;
    const mostWork = question.isShort ? Infinity : MOST_WORK_A_SEQUENCE;
    // Every rival that is found on the way to the gap is kept too.
    for (let gap = 0; gap <= contacts; gap++) {
      this.pause();
      const isKnown = rivals.leastLead === gap;
      const rival = isKnown ? '' : findRival({ ...question, sequence, contacts: contacts - gap }, mostWork, this.pause);
      if (rival === null) {
        this.designs.set(sequence, { contacts, gap: null });
        continue;
      }
      if (rival) rivals.add(rival);
      if (gap === 0 && rival === undefined) this.unsettled.add(sequence);
      if (gap > 0 && rival !== undefined) this.designs.set(sequence, { contacts, gap });
      return;
    }
  }
}

/** Searches until the list is complete, or `mustStop` says so. */
export function findUniqueDesigns(question: DesignQuestion, mustStop: () => boolean): DesignPart {
  let search: DesignSearch | undefined;
  const hasEnded = runsToEnd((stop) => {
    search = new DesignSearch(
      question,
      () => void ((mustStop() || (search?.designs.size ?? 0) >= MAX_DESIGNS) && stop()),
    );
    for (let nodes = question.isShort ? 2 ** 50 : FIRST_NODES; !search.pass(Math.ceil(nodes)); nodes *= MORE_NODES);
  });
  const { designs, unsettled } = search as DesignSearch;
  return {
    designs: [...designs].map(([sequence, { contacts, gap }]) => ({ sequence, energy: 0 - contacts, gap })),
    complete: hasEnded && unsettled.size === 0,
  };
}
