// The paper's Figure 8 for any sequence, filled from the workspace.
import type {
  CreditedSolution,
  ReferenceComparison,
  ReferencedSolution,
  ReferenceRow,
  SolutionCell,
  Yardstick,
} from '#shared/api/compare-solutions.ts';
import { classOfEnergy, kinshipOf, type Kinship, type SolutionClass } from '#shared/compare/verdict.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { reversedSequence, weightOf } from '#shared/hp/sequence.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { equivalents, uniqueKey } from '#shared/hp/uniqueness.ts';
import { checkSequence } from '#shared/hp/validation.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { countAt } from '#shared/proofs/knowledge.ts';
import { boundSentence, optimumOf } from '#shared/proofs/standing.ts';
import { kinClasses, timesFound } from '../../store/compare/solution-search.ts';
import { findSolution } from '../../store/solutions.ts';
import type { Store } from '../../store/store.ts';
import { knowledgeOf } from '../proofs/index.ts';
import { referenceFor, type ReferenceInstance } from '../references.ts';
import { bundledSolutions, creditedSolutions } from './credits.ts';

const MOST_SHOWN = 50;

type Chain = Pick<Solution, 'lattice' | 'sequence'>;

/** A chain's kin of one kind, parted into references and the rest. */
interface Kin {
  kinship: Kinship;
  referenced: SolutionCell<ReferencedSolution>;
  same: number;
  /** Lowest first. */
  others: { id: number; energy: number }[];
}

function storedClassOf(store: Store, solution: Solution): number | undefined {
  const twins = equivalents(LATTICES[solution.lattice], solution, 'reversal');
  return twins.map((twin) => findSolution(store, solution.lattice, twin)).find(Boolean)?.reversalClass;
}

function gatherKin(store: Store, chain: Chain, kinship: Kinship): Kin {
  const classes = kinClasses(store, chain, kinship);
  const bundled = bundledSolutions()
    .filter((solution) => kinshipOf(solution, chain) === kinship)
    .map((solution) => ({ solution, reversalClass: storedClassOf(store, solution) }));
  const cited = classes.filter((row) => row.cited);
  const referenceClasses = new Set([...bundled, ...cited].flatMap(({ reversalClass }) => reversalClass ?? []));
  const times = timesFound(store, chain, [...referenceClasses]);

  // A fold is listed once, under the best claim to it: the paper's, then the user's citation, then our own.
  const seen = new Set<string | number>();
  const firstClaim = (key: string | number): boolean => !seen.has(key) && Boolean(seen.add(key));
  const bundledFrom = (origin: CreditedSolution['origin']): ReferencedSolution[] =>
    bundled
      .filter(
        ({ solution, reversalClass }) =>
          solution.origin === origin &&
          firstClaim(reversalClass ?? uniqueKey(LATTICES[chain.lattice], solution, 'reversal')),
      )
      .map(({ solution, reversalClass }) => ({ ...solution, timesFound: times.get(reversalClass ?? 0) ?? 0 }));
  const fromPaper = bundledFrom('published');
  const usersOwn = cited.filter(({ reversalClass }) => firstClaim(reversalClass)).slice(0, MOST_SHOWN);
  const fromUser = creditedSolutions(
    store,
    usersOwn.map(({ id }) => id),
  ).map((solution, at) => ({
    ...solution,
    timesFound: times.get(usersOwn[at].reversalClass) ?? 0,
  }));
  const shown = [...fromPaper, ...fromUser, ...bundledFrom('sawfold')].sort((a, b) => a.energy - b.energy);
  return {
    kinship,
    referenced: { count: seen.size, shown: shown.slice(0, MOST_SHOWN) },
    same: times.size,
    others: classes.filter(({ reversalClass }) => !referenceClasses.has(reversalClass)),
  };
}

/** Only the sequence's own results count: no other sequence's fold ever sets the mark for it. */
function yardstickOf(own: Kin, instance: ReferenceInstance | undefined): Yardstick | null {
  const published = own.referenced.shown.find(({ origin }) => origin === 'published');
  if (instance && !(published && published.energy < instance.bestKnownEnergy)) {
    return { energy: instance.bestKnownEnergy, published: true, source: instance.source };
  }
  if (published) return { energy: published.energy, published: true, source: published.credit };
  const best = own.others.at(0);
  return best
    ? { energy: best.energy, published: false, source: 'The best fold of this sequence in the workspace' }
    : null;
}

function limitsOf(
  store: Store,
  problem: Problem,
  { shown }: Kin['referenced'],
): Pick<ReferenceRow, 'floor' | 'allReferenced'> {
  const knowledge = knowledgeOf(store, problem);
  const optimum = optimumOf(knowledge);
  const exist = countAt(knowledge, optimum.lowerBound)?.solutions?.reversal;
  const referenced = shown.filter(({ energy }) => energy === optimum.lowerBound).length;
  return {
    floor: { energy: optimum.lowerBound, reason: boundSentence(knowledge, optimum) },
    allReferenced: referenced > 0 && exist === referenced,
  };
}

export function compareWithReferences(store: Store, chain: Chain): ReferenceComparison {
  const { lattice, sequence } = chain;
  checkSequence(sequence);
  const instance = referenceFor(lattice, sequence) ?? referenceFor(lattice, reversedSequence(sequence));
  const kin = [gatherKin(store, chain, 'sequence'), gatherKin(store, chain, 'size')];
  const yardstick = yardstickOf(kin[0], instance);

  const rows = kin.map(({ others, ...row }): ReferenceRow => {
    const cell = (wanted: SolutionClass): SolutionCell => {
      const members = others.filter(({ energy }) => yardstick && classOfEnergy(energy, yardstick.energy) === wanted);
      return {
        count: members.length,
        shown: creditedSolutions(
          store,
          members.slice(0, MOST_SHOWN).map(({ id }) => id),
        ),
      };
    };
    const problem: Problem =
      row.kinship === 'sequence'
        ? { plan: 'A', lattice, sequence }
        : { plan: 'C', lattice, length: sequence.length, weight: weightOf(sequence) };
    const cells = { equivalent: cell('equivalent'), better: cell('better'), worse: cell('worse') };
    return { ...row, problem, ...limitsOf(store, problem, row.referenced), cells };
  });
  return { instance: instance?.id ?? null, yardstick, rows };
}
