import { proofRequestSchema, type CheckedProofRequest, type ProofJob, type ProofRequest } from '#shared/api/proofs.ts';
import { parseInput } from '#shared/schemas.ts';
import { badInput, messageOf, SawfoldError } from '#shared/errors.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { problemKey } from '#shared/proofs/knowledge.ts';
import type { Pool } from '../../pool/pool.ts';
import type { ProofProgress, ProofResult } from '../../pool/prove.ts';
import type { Store } from '../../store/store.ts';
import { runProof } from './proof-run.ts';
import { checkShardable } from './saved-searches.ts';

/** Each takes every core, so more would only slow one another, and the experiments. */
const MAX_RUNNING = 2;
const MAX_REMEMBERED = 20;

interface Entry {
  job: ProofJob;
  stopping: AbortController;
  ended?: Promise<unknown>;
}

/** Runs exact searches on the pool. */
export class Prover {
  readonly #store: Store;
  readonly #pool: Pool;
  readonly #entries = new Map<string, Entry>();

  constructor(store: Store, pool: Pool) {
    this.#store = store;
    this.#pool = pool;
  }

  get jobs(): ProofJob[] {
    return [...this.#entries.values()].map(({ job }) => job);
  }

  /** Throws at once for a request that it cannot take. A later failure rejects the result, and shows in `jobs` too. */
  start(input: ProofRequest, onProgress?: (progress: ProofProgress) => void): Promise<ProofResult> {
    const parsed = parseInput(proofRequestSchema, input);
    const request = { ...parsed, problem: checkProblem(parsed.problem) };
    const { problem, maxSeconds = null } = request;
    if (request.shard) checkShardable(problem);
    if (request.shard && (request.count || typeof request.countAt === 'number'))
      throw badInput('A shard proves, and cannot count.');
    const key = problemKey(problem);
    this.#makeRoomFor(key);
    const entry: Entry = {
      job: { problem, maxSeconds, cpuSeconds: 0, counting: false, place: null, state: 'running', failure: null },
      stopping: new AbortController(),
    };
    this.#entries.set(key, entry);
    const result = this.#run(request, entry, onProgress);
    entry.ended = result.catch((error) => Object.assign(entry.job, { state: 'failed', failure: messageOf(error) }));
    return result;
  }

  /** Resolves once the search has ended, and what it found is stored. */
  async cancel(problem: Problem): Promise<void> {
    const entry = this.#entries.get(problemKey(problem));
    entry?.stopping.abort();
    await entry?.ended;
  }

  async stop(): Promise<void> {
    await Promise.all(this.jobs.map(({ problem }) => this.cancel(problem)));
  }

  #makeRoomFor(key: string): void {
    if (this.#entries.get(key)?.job.state === 'running') {
      throw new SawfoldError('busy', 'An exact search of this problem is already running.');
    }
    if (this.jobs.filter(({ state }) => state === 'running').length >= MAX_RUNNING) {
      throw new SawfoldError('busy', `${MAX_RUNNING} exact searches are already running. Cancel one, or wait for it.`);
    }
    for (const [other, { job }] of this.#entries) {
      if (other === key || (this.#entries.size > MAX_REMEMBERED && job.state !== 'running'))
        this.#entries.delete(other);
    }
  }

  async #run(
    request: CheckedProofRequest,
    { job, stopping }: Entry,
    onProgress?: (progress: ProofProgress) => void,
  ): Promise<ProofResult> {
    const note = ({ cpuSeconds, countedAt, place = null }: ProofProgress): void =>
      void Object.assign(job, { cpuSeconds, counting: countedAt !== null, place });
    const result = await runProof({
      store: this.#store,
      pool: this.#pool,
      request,
      signal: stopping.signal,
      onProgress(progress) {
        onProgress?.(progress);
        note(progress);
      },
    });
    note(result);
    job.state = result.stop;
    return result;
  }
}
