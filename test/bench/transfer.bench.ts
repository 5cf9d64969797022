// Import and export at 10,000 and 100,000 solutions. Each measurement has a process to itself, for its peak memory.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportSolutions } from '#main/services/transfer/exporting.ts';
import { readImport, storeItems } from '#main/services/transfer/importing.ts';
import { openStore } from '#main/store/open-store.ts';
import { solutionSourceSchema } from '#shared/api/transfer.ts';
import type { SolutionFormat } from '#shared/formats/files/export-formats.ts';
import { foldText } from '#shared/formats/fold-writer.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { firstCollision, sitesOf } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { Random } from '#shared/random.ts';
import { cpuSeconds, printTable, reportGoal } from './harness.ts';

const BEADS = 36;
const SIZES = [10_000, 100_000];
const FORMATS = ['csv', 'json'] as const;

interface Step {
  workspace: string;
  file: string;
  /** Without it, the step imports. */
  format?: SolutionFormat;
}

async function carryOut({ workspace, file, format }: Step) {
  const store = openStore(workspace);
  const [start, memory] = [cpuSeconds(), process.resourceUsage().maxRSS];
  let count: number;
  if (format) {
    const written = exportSolutions(
      store,
      solutionSourceSchema.parse({ kind: 'view', view: { scope: { kind: 'library' } } }),
      format,
    );
    writeFileSync(file, written.bytes);
    count = written.count;
  } else {
    const items = valueOf(await readImport(store, readFileSync(file), {}));
    count = storeItems(store, items, file, { tags: ['imported'], collection: 'All' }).added.solutions;
  }
  store.close();
  return { count, seconds: cpuSeconds() - start, megabytes: (process.resourceUsage().maxRSS - memory) / 1024 };
}

function measure(step: Step): Awaited<ReturnType<typeof carryOut>> {
  const env = { ...process.env, TRANSFER_STEP: JSON.stringify(step) };
  return JSON.parse(execFileSync(process.execPath, [import.meta.filename], { env, encoding: 'utf8' }));
}

/** Distinct solutions as a list that does not name its notation, which is the most work to read. */
function randomList(size: number) {
  const random = new Random(size);
  const letters = (alphabet: string, length: number) =>
    Array.from({ length }, () => alphabet[random.below(alphabet.length)]).join('');
  const folds: string[] = [];
  while (folds.length < 1000) {
    const fold = `2${letters('0122', BEADS - 2)}`;
    if (!firstCollision(sitesOf(LATTICES.square, fold))) folds.push(foldText(LATTICES.square, fold, 'relative-short'));
  }
  return Array.from({ length: size }, (_, at) => `${letters('HP', BEADS)} ${folds[at % folds.length]}\n`).join('');
}

function measureAll(folder: string, size: number) {
  const path = (name: string) => join(folder, `${size}-${name}`);
  writeFileSync(path('list'), randomList(size));
  const steps: [string, Step][] = [
    ['Import a plain list', { workspace: path('list.sawfold'), file: path('list') }],
    ...FORMATS.flatMap((format): [string, Step][] => [
      [`Export ${format.toUpperCase()}`, { workspace: path('list.sawfold'), file: path(format), format }],
      [`Import ${format.toUpperCase()}`, { workspace: path(`${format}.sawfold`), file: path(format) }],
    ]),
  ];
  return steps.map(([name, step]) => {
    const result = measure(step);
    if (result.count !== size) throw new Error(`${name} handled ${result.count} of ${size} solutions.`);
    return { name, ...result, fileMegabytes: statSync(step.file).size / 2 ** 20 };
  });
}

function benchmark() {
  const folder = mkdtempSync(join(tmpdir(), 'sawfold-bench-'));
  try {
    const [small, large] = SIZES.map((size) => measureAll(folder, size));
    const both = (at: number, key: 'seconds' | 'megabytes', digits: number) =>
      [small, large].map((rows) => rows[at][key].toFixed(digits));
    printTable(
      ['Step', 'CPU s at 10,000', 'at 100,000', 'Added memory, MB, at 10,000', 'at 100,000', 'File, MB, at 100,000'],
      large.map(({ name, fileMegabytes }, at) => [
        name,
        ...both(at, 'seconds', 2),
        ...both(at, 'megabytes', 0),
        fileMegabytes.toFixed(0),
      ]),
    );
    for (const key of ['seconds', 'megabytes'] as const) {
      const growth = Math.max(...large.map((row, at) => row[key] / small[at][key]));
      reportGoal(
        `the steepest growth in ${key}, for ten times the solutions`,
        `${growth.toFixed(1)}×`,
        'at most 12×',
        growth <= 12,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.env.TRANSFER_STEP) console.log(JSON.stringify(await carryOut(JSON.parse(process.env.TRANSFER_STEP))));
else benchmark();
