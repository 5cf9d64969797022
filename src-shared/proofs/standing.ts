// How an energy stands for a problem. It is only ever measured against results for the same problem, so a co-design
// can never be said to beat the record of a given sequence.
import { countAt, type BestKnown, type Knowledge, type SawfoldRecord } from './knowledge.ts';
import type { ExactCount } from './proof.ts';

/** `falls-short`: a lower energy is known to exist. `open`: none is known, and none is ruled out. */
export type Verdict = 'optimal' | 'beats-best-known' | 'equals-best-known' | 'falls-short' | 'open';
export type ProvenBy = 'bound' | 'search' | 'literature';

export interface Standing {
  verdict: Verdict;
  /** A few words, and the sentences behind them. */
  label: string;
  reason: string;
  /** How `lowerBound` was proven, if it is the optimum. */
  provenBy: ProvenBy | null;
  optimum: number | null;
  lowerBound: number;
  bestKnown: BestKnown | null;
  sawfoldRecord: SawfoldRecord | null;
  /** How many optimal solutions exist, if they have been counted. */
  optimalSolutions: ExactCount | null;
}

export interface Optimum {
  lowerBound: number;
  by: ProvenBy;
  /** The lowest energy that some solution is known to have. */
  reached: number | null;
  /** Null unless the two meet. */
  energy: number | null;
}

const SCOPES = {
  A: 'fold of this sequence',
  B: 'sequence of this weight on this fold',
  C: 'sequence and fold of this length and weight',
};

/** `found` is the energy of a solution that the workspace may not hold. */
export function optimumOf(knowledge: Knowledge, found?: number): Optimum {
  const { bestKnown, bestHere, boundName } = knowledge;
  const energies = [found, bestKnown?.energy, bestHere?.energy, knowledge.sawfoldRecord?.energy].filter(
    (energy) => energy !== undefined,
  );
  const reached = energies.length > 0 ? Math.min(...energies) : null;
  // A published proof counts only where ours is weaker, and never against a solution that refutes it.
  const published = bestKnown?.proven && bestKnown.energy > knowledge.lowerBound && bestKnown.energy === reached;
  const lowerBound = published ? bestKnown.energy : knowledge.lowerBound;
  const by = published ? 'literature' : boundName === null ? 'search' : 'bound';
  return { lowerBound, by, reached, energy: reached === lowerBound ? lowerBound : null };
}

/** Says what rules out every energy below the lower bound. */
export function boundSentence(knowledge: Knowledge, { by, lowerBound }: Optimum): string {
  const claim = `no ${SCOPES[knowledge.plan]} has an energy below ${lowerBound}`;
  if (by === 'literature') return `According to the literature, ${claim} (${knowledge.bestKnown?.source}).`;
  return `${by === 'search' ? 'An exhaustive search by Sawfold' : `The ${knowledge.boundName} bound`} shows that ${claim}.`;
}

function judge(knowledge: Knowledge, energy: number, optimum: Optimum): [Verdict, label: string, ...reasons: string[]] {
  const { bestKnown, plan } = knowledge;
  const bound = boundSentence(knowledge, optimum);
  const record = bestKnown && `the best published for any ${SCOPES[plan]}, ${bestKnown.energy} (${bestKnown.source})`;
  const beats = bestKnown !== null && energy < bestKnown.energy;
  const reached = optimum.reached ?? energy;
  if (optimum.energy === energy) {
    if (beats) return ['optimal', 'Proven optimal, beats best known', bound, `It beats ${record}.`];
    return ['optimal', 'Proven optimal', bound];
  }
  if (optimum.energy !== null) {
    return ['falls-short', `${energy - reached} above optimum`, `The optimum is ${reached}.`, bound];
  }
  const here = Math.min(energy, knowledge.bestHere?.energy ?? energy);
  const betterHere = `This workspace holds a solution with energy ${here}.`;
  if (beats || energy === bestKnown?.energy) {
    const reasons = [`It ${beats ? 'beats' : 'equals'} ${record}.`, ...(here < energy ? [betterHere] : []), bound];
    return beats
      ? ['beats-best-known', 'Beats best known', ...reasons]
      : ['equals-best-known', 'Equals best known', ...reasons];
  }
  if (bestKnown)
    return ['falls-short', `${energy - bestKnown.energy} above best known`, `It is above ${record}.`, bound];
  if (here < energy) return ['falls-short', `${energy - here} above best found`, betterHere, bound];
  return ['open', 'Not proven', 'This workspace holds nothing lower.', bound];
}

/** Sawfold's own record is news only where it, or this energy, is below the published one. */
function recordSentences({ sawfoldRecord, bestKnown }: Knowledge, energy: number): string[] {
  if (!sawfoldRecord || Math.min(sawfoldRecord.energy, energy) >= (bestKnown?.energy ?? 0)) return [];
  const verb = energy < sawfoldRecord.energy ? 'beats' : energy === sawfoldRecord.energy ? 'equals' : 'is above';
  return [
    `It ${verb} Sawfold's own record, ${sawfoldRecord.energy}${sawfoldRecord.proven ? ', which an exact search has proven optimal' : ''}.`,
  ];
}

/** The standing of a solution with this energy. */
export function standingOf(knowledge: Knowledge, energy: number): Standing {
  const optimum = optimumOf(knowledge, energy);
  const [verdict, label, ...reasons] = judge(knowledge, energy, optimum);
  return {
    verdict,
    label,
    reason: [...reasons, ...recordSentences(knowledge, energy)].join(' '),
    provenBy: optimum.energy === null ? null : optimum.by,
    optimum: optimum.energy,
    lowerBound: optimum.lowerBound,
    bestKnown: knowledge.bestKnown,
    sawfoldRecord: knowledge.sawfoldRecord,
    optimalSolutions: optimum.energy === null ? null : (countAt(knowledge, optimum.energy)?.solutions ?? null),
  };
}
