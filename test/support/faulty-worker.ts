// A pool worker that goes wrong in the way that an experiment's seed asks for.
import { appendFileSync, readFileSync } from 'node:fs';
import runTask from '#main/pool/worker.ts';

export const FAULTS = { none: 0, diesOnce: 1, alwaysDies: 2, lies: 3, diesOnEveryRun: 4 };
export const FAULTY_RUN = 7;

export default function runFaultyTask(message) {
  const { seed, indices } = message.input;
  const log = process.env.FAULTY_WORKER_LOG!;
  const firstTime = !readFileSync(log, 'utf8').split(/\s/).includes(String(FAULTY_RUN));
  appendFileSync(log, `${indices.join(' ')}\n`);
  const hasFaultyRun = indices.includes(FAULTY_RUN);
  if (seed === FAULTS.diesOnEveryRun) throw new Error('out of memory');
  if (hasFaultyRun && (seed === FAULTS.alwaysDies || (seed === FAULTS.diesOnce && firstTime))) process.exit(9);

  const result = runTask(message) as { runs: { index: number; value: number }[] };
  for (const run of result.runs) if (seed === FAULTS.lies && run.index === FAULTY_RUN) run.value--;
  return result;
}
