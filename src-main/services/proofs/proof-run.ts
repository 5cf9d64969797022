// One exact search from start to end. What it learns is stored as it goes, so that a crash loses little.
import type { CheckedProofRequest } from '#shared/api/proofs.ts';
import type { ProofStop } from '#shared/proofs/proof.ts';
import { APP_VERSION } from '../../installation.ts';
import type { Pool } from '../../pool/pool.ts';
import type { ProofProgress, ProofResult } from '../../pool/prove.ts';
import { FoldingSearch } from '../../solvers/exact/folding-search.ts';
import { firstState } from '../../solvers/exact/search-state.ts';
import type { FoldingProblem } from '../../solvers/exact/tally.ts';
import { keepProof } from '../../store/proofs.ts';
import { dropSearch, keepSearch } from '../../store/searches.ts';
import type { Store } from '../../store/store.ts';
import { joinShards, placeOf, resumableSearch } from './saved-searches.ts';
import { runOnThreads } from './threaded-search.ts';

const REPORT_INTERVAL_MS = 250;
const SAVE_INTERVAL_MS = 3000;

export interface ProofRun {
  store: Store;
  pool: Pool;
  request: CheckedProofRequest;
  signal: AbortSignal;
  onProgress(progress: ProofProgress): void;
}

/** A failure to store does not end the search: storing its result tries again, and reports the failure if it lasts. */
function tryToStore(write: () => void): void {
  try {
    write();
  } catch {
    return;
  }
}

/** Gives a function that stores an outcome if it is news. */
function keeperOf({ store, request }: ProofRun): (progress: ProofProgress) => void {
  let stored = '';
  return (progress) => {
    const { energy, lowerBound, solutions, solutionsAtLeast } = progress;
    const news = JSON.stringify([energy, lowerBound, solutions, solutionsAtLeast]);
    if (news !== stored) keepProof(store, request.problem, progress, APP_VERSION);
    stored = news;
  };
}

async function runDesign(run: ProofRun): Promise<ProofResult> {
  const keep = keeperOf(run);
  const result = await run.pool.run('prove', run.request, {
    signal: run.signal,
    onProgress(progress) {
      run.onProgress(progress);
      tryToStore(() => keep(progress));
    },
  });
  keep(result);
  return result;
}

async function runFolding(run: ProofRun, problem: FoldingProblem): Promise<ProofResult> {
  const { store, request, signal } = run;
  const { shard = null, stopBelow, maxSeconds } = request;
  const saved = request.afresh ? undefined : resumableSearch(store, problem, shard);
  const search = new FoldingSearch(problem, request, saved?.state ?? firstState(problem, shard));
  const { state } = search;
  const earlierSeconds = saved?.cpuSeconds ?? 0;
  const progressAt = (cpuSeconds: number): ProofProgress => ({
    ...state.known,
    cpuSeconds,
    earlierSeconds,
    place: placeOf(state),
  });
  const keep = keeperOf(run);

  function save(cpuSeconds: number): void {
    // Shards must all part at the same point, which a stop before then could shift.
    const kept = shard && !state.hasParted && search.planned.length > 0 ? firstState(problem, shard) : state;
    keepSearch(store, {
      problem,
      state: kept,
      maxSeconds: saved?.maxSeconds ?? null,
      cpuSeconds: earlierSeconds + cpuSeconds,
    });
  }

  let stop: ProofStop = 'done';
  let [reportedAt, savedAt] = [performance.now(), performance.now()];
  const cpuSeconds = await runOnThreads(run.pool, search, (spent) => {
    const now = performance.now();
    if (now - reportedAt > REPORT_INTERVAL_MS) {
      reportedAt = now;
      run.onProgress(progressAt(spent));
      tryToStore(() => keep(progressAt(spent)));
    }
    if (now - savedAt > SAVE_INTERVAL_MS) {
      savedAt = now;
      tryToStore(() => save(spent));
    }
    if (signal.aborted) stop = 'cancelled';
    else if (state.known.energy < (stopBelow ?? -Infinity)) stop = 'lower-found';
    else if (spent >= (maxSeconds ?? Infinity)) stop = 'seconds';
    return stop !== 'done';
  });

  const isOver = search.planned.length === 0;
  const result = { ...progressAt(cpuSeconds), stop: isOver ? 'done' : stop };
  store.write(() => {
    keep(result);
    // An unfinished count outlasts a search that only asked for the optimum.
    if (shard || !isOver || state.level?.isCount) save(cpuSeconds);
    else dropSearch(store, problem);
    if (shard) joinShards(store);
  });
  return result;
}

export function runProof(run: ProofRun): Promise<ProofResult> {
  const { problem } = run.request;
  return problem.plan === 'B' ? runDesign(run) : runFolding(run, problem);
}
