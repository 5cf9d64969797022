// The baseline, as a process of its own: the exact search on every core, with no reader, queue or store.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

if (isMainThread) {
  const sequences = readFileSync(process.argv[2], 'utf8').match(/[HP]{3,}/g);
  const next = new Int32Array(new SharedArrayBuffer(4));
  const sums = Array.from(
    { length: availableParallelism() },
    () =>
      new Promise<number>((done) =>
        new Worker(import.meta.filename, { workerData: { sequences, next } }).on('message', done),
      ),
  );
  console.log((await Promise.all(sums)).reduce((sum, one) => sum + one));
} else {
  const { solveExactly } = await import('#main/solvers/exact/exact.ts');
  const { sequences, next } = workerData;
  let sum = 0;
  for (let at; (at = Atomics.add(next, 0, 1)) < sequences.length;)
    sum += solveExactly({ plan: 'A', lattice: 'square', sequence: sequences[at] }).energy;
  parentPort!.postMessage(sum);
}
