import type { ReplicationForecast } from '#shared/replication/result.ts';
import type { ReplicationRequest } from '#shared/api/replication.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { availableParallelism } from 'node:os';
import type { Pool } from '../../pool/pool.ts';
import type { Workbench } from '../workbench.ts';
import { planReplication } from './start.ts';

/** The row that takes most of the time, with a target that it cannot meet, so that the whole budget is timed. */
const TIMED_PROBLEM: Problem = { plan: 'C', lattice: 'square', length: 25, weight: 9 };
const TIMED_WALK = { problem: TIMED_PROBLEM, solver: 'saw', target: -100, seed: 0, maxSeconds: null } as const;
const TIMED_PROBES = 4e6;
/** What it costs to begin a run and to store it, as so many probes. */
const PROBES_OF_OVERHEAD = 3000;

let probesPerSecond: number | undefined;

/** The first walk only warms the code up. */
async function timeTheWalk(pool: Pool): Promise<number> {
  const walk = { ...TIMED_WALK, maxProbes: TIMED_PROBES, indices: [0] };
  await pool.run('runBatch', walk);
  const [{ probes, cpuSeconds }] = (await pool.run('runBatch', walk)).runs;
  return probes / cpuSeconds;
}

/** From the probes that each row typically needs, and this machine's pace. */
export async function forecastReplication(
  { store, pool }: Workbench,
  request: ReplicationRequest,
): Promise<ReplicationForecast> {
  let [runs, probes] = [0, 0];
  for (const { design, requests, stored } of planReplication(store, request)) {
    design.rows.forEach(({ typicalProbes }, at) => {
      const missing = requests[at].runs - (stored?.experiments[at].finishedRuns ?? 0);
      runs += missing;
      probes += missing * ((typicalProbes[requests[at].solver] ?? 0) + PROBES_OF_OVERHEAD);
    });
  }
  const cpuSeconds = runs > 0 ? probes / (probesPerSecond ??= await timeTheWalk(pool)) : 0;
  const { threads } = pool;
  return { runs, cpuSeconds, threads, seconds: cpuSeconds / Math.min(threads, availableParallelism()) };
}
