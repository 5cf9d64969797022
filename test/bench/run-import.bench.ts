// Importing 10,000 and 100,000 outside runs. Each import has a process to itself, for its peak memory.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { REFERENCE_INSTANCES } from '#main/services/references.ts';
import { decodeFile, readRunFile, storeRunBatches } from '#main/services/transfer/index.ts';
import { openStore } from '#main/store/open-store.ts';
import { foldText } from '#shared/formats/fold-writer.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { score } from '#shared/hp/energy.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { Random } from '#shared/random.ts';
import { cpuSeconds, printTable, reportGoal } from './harness.ts';

const SIZES = [10_000, 100_000];
const INSTANCES = REFERENCE_INSTANCES.filter(({ lattice, sequence }) => lattice === 'square' && sequence.length <= 25);

/** Three solvers' runs with random folds, nearly all distinct, in a notation that the file does not name. */
function tableOfRuns(size: number) {
  const random = new Random(size);
  const rows = ['solver,instance,seed,fold,energy,evaluations,seconds,trace'];
  while (rows.length <= size) {
    const { id, sequence } = INSTANCES[rows.length % INSTANCES.length];
    const fold = `2${Array.from(sequence.slice(2), () => '01222'[random.below(5)]).join('')}`;
    const { energy } = score(LATTICES.square, { sequence, fold });
    if (energy === null) continue;
    const count = 2 + random.below(1e6);
    const moves = foldText(LATTICES.square, fold, 'absolute');
    rows.push(
      [
        `solver ${random.below(3)}`,
        id,
        rows.length,
        moves,
        energy,
        count,
        count / 1e5,
        `1:0 ${count}:${energy}`,
      ].join(),
    );
  }
  return rows.join('\n');
}

async function importOnce(file: string) {
  const store = openStore(`${file}.sawfold`);
  const [start, memory] = [cpuSeconds(), process.resourceUsage().maxRSS];
  const batches = valueOf(readRunFile(store, await decodeFile(readFileSync(file), {}), 'runs.csv', {}));
  storeRunBatches(store, batches);
  const runs = store.statement('SELECT count(*) FROM runs').pluck().get();
  store.close();
  return { runs, seconds: cpuSeconds() - start, megabytes: (process.resourceUsage().maxRSS - memory) / 1024 };
}

function benchmark() {
  const folder = mkdtempSync(join(tmpdir(), 'sawfold-bench-'));
  try {
    const [small, large] = SIZES.map((size): Awaited<ReturnType<typeof importOnce>> => {
      const env = { ...process.env, RUNS_FILE: join(folder, `${size}.csv`) };
      writeFileSync(env.RUNS_FILE, tableOfRuns(size));
      const result = JSON.parse(execFileSync(process.execPath, [import.meta.filename], { env, encoding: 'utf8' }));
      if (result.runs !== size) throw new Error(`${result.runs} of ${size} runs were stored.`);
      return result;
    });
    printTable(
      ['Runs', 'CPU s', 'Added memory, MB'],
      [small, large].map(({ runs, seconds, megabytes }) => [String(runs), seconds.toFixed(2), megabytes.toFixed(0)]),
    );
    for (const key of ['seconds', 'megabytes'] as const) {
      const growth = large[key] / small[key];
      reportGoal(`the growth in ${key}, for ten times the runs`, `${growth.toFixed(1)}×`, 'at most 12×', growth <= 12);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.env.RUNS_FILE) console.log(JSON.stringify(await importOnce(process.env.RUNS_FILE)));
else benchmark();
