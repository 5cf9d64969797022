// What `sawfold exact` proves of each bundled instance, as the command runs it, and how it gains from a second thread.
//   proofs [--instances S1-6,3D124] [--seconds 20] [--write]
//   proofs threads     only the gain from a second thread
// --write puts the bounds in resources/own-bounds.json.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { referenceNamed, type ReferenceInstance } from '#main/services/references.ts';
import { withWorkbench } from '#main/services/workbench.ts';
import { isProven } from '#shared/proofs/proof.ts';
import { reportGoal } from './harness.ts';
import { shipRow } from './solvers/shipping.ts';
import { chosenInstances, figure, folding, secondsPerRun, startTable, WRITE } from './solvers/trials.ts';

/** In CPU seconds: what must be proven within how long, and what has how long for a bound. The rest have 60. */
const GOALS: Record<string, number> = {
  'S1-6': 120,
  '3D124': 3600,
  ...Object.fromEntries([1, 2, 3, 4, 5].map((nth) => [`fcc-F90_${nth}`, 120])),
};
const OPEN_SECONDS = { square: 300, fcc: 20 };
/** The first spends its time ruling energies out, and the second much of it on finding the optimum. */
const SCALING_INSTANCES = ['S1-6', '3D136'];

const folder = mkdtempSync(join(tmpdir(), 'sawfold-bench-'));

function prove(instance: ReferenceInstance, threads: number, maxSeconds: number) {
  return withWorkbench({ file: join(folder, `${instance.id}-${threads}.sawfold`), threads }, async ({ prover }) => {
    const started = performance.now();
    const result = await prover.start({ problem: folding(instance), maxSeconds, afresh: true });
    return { ...result, wallSeconds: (performance.now() - started) / 1000 };
  });
}

function limitOf({ id, lattice, provenOptimal }: ReferenceInstance) {
  return GOALS[id] ?? secondsPerRun((!provenOptimal && OPEN_SECONDS[lattice]) || 60);
}

const printRow = startTable('Instance', 'Published', 'Found', 'Bound', 'CPU s');
const reports: (() => void)[] = [];
const instances = process.argv.includes('threads') ? [] : chosenInstances(/./);
for (const instance of instances) {
  const { id, bestKnownEnergy } = instance;
  const maxSeconds = limitOf(instance);
  const result = await prove(instance, 1, maxSeconds);
  const { energy, lowerBound, cpuSeconds } = result;
  printRow(id, bestKnownEnergy, energy, lowerBound, figure(cpuSeconds));
  if (id in GOALS)
    reports.push(() => reportGoal(`${id} proven`, `${figure(cpuSeconds)} CPU s`, `${maxSeconds} s`, isProven(result)));
  const limit = isProven(result) ? null : maxSeconds;
  if (WRITE)
    shipRow('own-bounds', {
      instance: id,
      lowerBound,
      cpuSeconds: Number(cpuSeconds.toPrecision(2)),
      maxSeconds: limit,
    });
}
console.log();
for (const report of reports) report();

for (const id of process.argv.includes('--instances') || WRITE ? [] : SCALING_INSTANCES) {
  const instance = referenceNamed(id)!;
  const [one, two] = [await prove(instance, 1, 600), await prove(instance, 2, 600)];
  const gain = one.wallSeconds / two.wallSeconds;
  const measured = `${figure(gain)}×, ${figure(one.wallSeconds)} s against ${figure(two.wallSeconds)} s`;
  reportGoal(
    `${id} on two threads, by the clock`,
    measured,
    '1.7×, with the same fold',
    gain >= 1.7 && one.best.fold === two.best.fold,
  );
}
rmSync(folder, { recursive: true });
