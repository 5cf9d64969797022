import { energyBound, type EnergyBound } from '#shared/hp/bounds.ts';
import { problemLength, problemWeight, type Problem } from '#shared/hp/problem.ts';
import { reversedSequence, weightOf } from '#shared/hp/sequence.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { groundStateOf, type GroundState } from '#shared/proofs/ground-state.ts';
import { foldingProblemOf, problemKey, type BestKnown, type Knowledge } from '#shared/proofs/knowledge.ts';
import { standingOf, type Standing } from '#shared/proofs/standing.ts';
import { referencesOfSize } from '../../store/library/entry-reading.ts';
import { bestSolutionOf, countsOf, findProof } from '../../store/proofs.ts';
import type { Store } from '../../store/store.ts';
import { BEST_FOLDS, ownBoundOf, PAPER_SOLUTIONS, referenceFor } from '../references.ts';
import { placeOf, resumableSearch } from './saved-searches.ts';

type LowerBound = Pick<Knowledge, 'lowerBound' | 'boundName'>;

const MAX_CACHED_BOUNDS = 2000;
/** A window asks again after every write, and a long fold's bound takes tens of milliseconds. */
const cachedBounds = new Map<string, EnergyBound>();

function boundOf(problem: Problem): EnergyBound {
  if (cachedBounds.size > MAX_CACHED_BOUNDS) cachedBounds.clear();
  const key = problemKey(problem);
  const bound = cachedBounds.get(key) ?? energyBound(problem);
  cachedBounds.set(key, bound);
  return bound;
}

/** The record of a given sequence is no record of co-design, nor the other way round, so each plan has its own. */
function publishedResults(store: Store, problem: Problem): BestKnown[] {
  const [length, weight] = [problemLength(problem), problemWeight(problem)];
  if (problem.plan === 'B') return [];
  if (problem.plan === 'C') {
    return PAPER_SOLUTIONS.filter(({ kind, lattice }) => kind === 'better' && lattice === problem.lattice)
      .filter(({ sequence }) => sequence.length === length && weightOf(sequence) === weight)
      .map(({ energy, source }) => ({ energy, source, proven: false }));
  }
  const readings = [problem.sequence, reversedSequence(problem.sequence)];
  return [
    ...readings
      .flatMap((sequence) => referenceFor(problem.lattice, sequence) ?? [])
      .map(({ bestKnownEnergy, source, provenOptimal }) => ({
        energy: bestKnownEnergy,
        source,
        proven: provenOptimal,
      })),
    ...referencesOfSize(store, problem.lattice, length, weight)
      .filter(({ sequence }) => readings.includes(sequence))
      .map(({ energy, citation }) => ({ energy, source: citation, proven: false })),
  ];
}

/** What no sequence of a length and weight can reach, no given sequence or fold of that size can. */
function lowerBoundOf(store: Store, problem: Problem): LowerBound {
  const { energy, name } = boundOf(problem);
  const anySequence: Problem = {
    plan: 'C',
    lattice: problem.lattice,
    length: problemLength(problem),
    weight: problemWeight(problem),
  };
  const { lowerBound, boundName } = [problem, anySequence]
    .flatMap((one) => findProof(store, one) ?? [])
    .reduce<LowerBound>((best, next) => (next.lowerBound > best.lowerBound ? next : best), {
      lowerBound: energy,
      boundName: name,
    });
  return { lowerBound, boundName };
}

function recordOf(problem: Problem): Knowledge['sawfoldRecord'] {
  if (problem.plan !== 'A') return null;
  const readings = [problem.sequence, reversedSequence(problem.sequence)];
  const best = BEST_FOLDS.find(({ lattice, sequence }) => lattice === problem.lattice && readings.includes(sequence));
  return best ? { energy: best.energy, proven: ownBoundOf(best.instance)?.lowerBound === best.energy } : null;
}

function savedSearchOf(store: Store, problem: Problem): Knowledge['savedSearch'] {
  const saved = resumableSearch(store, problem, null);
  const place = saved && placeOf(saved.state);
  return saved && place ? { ...place, cpuSeconds: saved.cpuSeconds } : null;
}

/** The problem must be a checked one. */
export function knowledgeOf(store: Store, problem: Problem): Knowledge {
  return store.read(() => ({
    key: problemKey(problem),
    plan: problem.plan,
    ...lowerBoundOf(store, problem),
    bestKnown: publishedResults(store, problem).sort((a, b) => a.energy - b.energy)[0] ?? null,
    bestHere: bestSolutionOf(store, problem),
    counts: countsOf(store, problem),
    sawfoldRecord: recordOf(problem),
    savedSearch: savedSearchOf(store, problem),
  }));
}

/** How a solution with this energy stands as an answer to the problem. */
export function standingIn(store: Store, problem: Problem, energy: number): Standing {
  return standingOf(knowledgeOf(store, problem), energy);
}

export function groundStateIn(store: Store, solution: Solution): GroundState {
  return groundStateOf(knowledgeOf(store, foldingProblemOf(solution)), solution.energy);
}
