import type { AnalysisSettings, SettingsOf } from '#shared/analyses/analysis.ts';
import { SHORT_CHAIN } from '#shared/analyses/designs.ts';
import { seedOfRun } from '#shared/random.ts';
import { foldingTemperature, type Temperature } from '#shared/thermo/curves.ts';
import { countedDensity, estimatedDensity, type Chain } from '#shared/thermo/density.ts';
import { densityPlan } from '#shared/thermo/plan.ts';
import { takeCensus } from '../solvers/designing/census.ts';
import { findUniqueDesigns } from '../solvers/designing/unique-designs.ts';
import { solveExactly } from '../solvers/exact/exact.ts';
import { runsToEnd } from '../solvers/search-parts/effort.ts';
import { countFolds } from '../solvers/thermo/counting/count-folds.ts';
import { sampleFolds } from '../solvers/thermo/sampling/sample-folds.ts';
import { MAX_BATCH_MS, threadCpuSeconds, type TaskLink } from './task.ts';

export interface AnalysisBatch {
  settings: AnalysisSettings;
  indices: number[];
}

export interface AnalysisBatchResult {
  /** For the first of the batch's indices. The others were not run, or were cancelled midway. */
  runs: { index: number; cpuSeconds: number; result: unknown }[];
  wallSeconds: number;
}

interface Clock {
  /** The CPU seconds that the part has had. */
  seconds(): number;
  /** Leaves the part if it has been cancelled. */
  tell(share: number): void;
}

/** A design's folding temperature and the lowest energy of the density that it comes from. */
export interface RankingPart {
  energy: number;
  temperature: Temperature | null;
}

const REPORT_INTERVAL_MS = 500;
const SECONDS_TO_RANK_A_DESIGN = 4;

/** Gives the share of a time limit that has gone. */
function against(clock: Clock, limit: number): () => number {
  return () => {
    const share = clock.seconds() / limit;
    clock.tell(share);
    return share;
  };
}

function thermoPart({ lattice, sequence, seed, plan }: SettingsOf<'thermo'>, index: number, clock: Clock): unknown {
  const chain = { lattice, sequence };
  const spent = against(clock, plan.secondsARun);
  // Beside a count the runs are short, and the clock would only change the folds that they draw.
  const runClock = plan.countedParts > 0 ? against(clock, Infinity) : spent;
  if (index < plan.runs) return sampleFolds(chain, seedOfRun(seed, index), plan.movesARun, runClock);
  if (plan.countedParts > 0) return countFolds(chain, index - plan.runs, plan.countedParts, () => clock.tell(0));
  return solveExactly({ plan: 'A', ...chain }, {}, () => spent() >= 1);
}

function rankingPart(chain: Chain, clock: Clock): RankingPart {
  const { countedParts, runs, movesARun } = densityPlan(chain, false, SECONDS_TO_RANK_A_DESIGN);
  const pause = against(clock, Infinity);
  const withErrors =
    countedParts > 0
      ? { density: countedDensity([countFolds(chain, 0, 1, pause)]), leftOut: [] }
      : estimatedDensity(Array.from({ length: runs }, (_, run) => sampleFolds(chain, run, movesARun, pause)));
  return {
    energy: 0 - withErrors.density.logCounts.findLastIndex(Number.isFinite),
    temperature: foldingTemperature(withErrors),
  };
}

function runPart(settings: AnalysisSettings, index: number, clock: Clock): unknown {
  const { kind, lattice } = settings;
  if (kind === 'thermo') return thermoPart(settings, index, clock);
  if (kind === 'ranking') return rankingPart({ lattice, sequence: settings.sequences[index] }, clock);
  if (kind === 'census') return takeCensus(lattice, settings.length, clock.tell);
  const { fold, weight, seed, secondsAPart } = settings;
  const spent = against(clock, secondsAPart);
  const question = { lattice, fold, weight, seed: seedOfRun(seed, index), isShort: fold.length < SHORT_CHAIN[lattice] };
  return findUniqueDesigns(question, () => spent() >= 1);
}

/** Works out some parts of an analysis. A long one reports roughly what share of it is done. */
export function analysisBatch({ settings, indices }: AnalysisBatch, link: TaskLink<number>): AnalysisBatchResult {
  const started = performance.now();
  let reportedAt = started;
  const runs: AnalysisBatchResult['runs'] = [];
  runsToEnd((stop) => {
    for (const index of indices) {
      if (link.cancelled() || performance.now() - started > MAX_BATCH_MS) return;
      const cpuAtStart = threadCpuSeconds();
      const seconds = (): number => threadCpuSeconds() - cpuAtStart;
      const tell = (share: number): void => {
        if (link.cancelled()) stop();
        if (performance.now() - reportedAt < REPORT_INTERVAL_MS) return;
        reportedAt = performance.now();
        link.report(Math.min(1, share));
      };
      const result = runPart(settings, index, { seconds, tell });
      runs.push({ index, cpuSeconds: seconds(), result });
    }
  });
  return { runs, wallSeconds: (performance.now() - started) / 1000 };
}
