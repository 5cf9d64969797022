import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAWFOLD } from '#test/support/cli.ts';
import { CHECKOUT } from '#test/support/desktop.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';

/** Without the launcher each memory has its guard pages, as under Electron. */
const UNLAUNCHED = join(CHECKOUT, 'out/main/cli.js');
const RUN = 'run --instance S1-1 --runs 200 --solver auto --threads 4';

/** The limit has room for two guarded memories, and `taken` of them are in use before Sawfold starts. */
function underLimit(script: string, line: string, taken: number) {
  const preload = join(scratchFolder(), 'take.cjs');
  writeFileSync(
    preload,
    `if (require('node:worker_threads').isMainThread)
      globalThis.taken = Array.from({ length: ${taken} }, () => new WebAssembly.Memory({ initial: 1, maximum: 1 }));`,
  );
  const command = [process.execPath, script, ...line.split(' '), '--json', '--workspace', scratchWorkspace()];
  return spawnSync('sh', ['-c', 'ulimit -v 24000000; exec "$@"', 'sh', ...command], {
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: `--require "${preload}"` },
  });
}

describe.skipIf(process.platform !== 'linux')('under ulimit -v', () => {
  test('runs complete where there is no room for a guarded memory', () => {
    expect(JSON.parse(underLimit(SAWFOLD, RUN, 2).stdout)).toMatchObject({ hits: 200 });
  });

  test('where only one thread can have a memory, it does the work of all', () => {
    expect(JSON.parse(underLimit(UNLAUNCHED, RUN, 1).stdout)).toMatchObject({ hits: 200 });
  });

  test('where none can, the cause is named', () => {
    const { status, stderr } = underLimit(UNLAUNCHED, 'exact --instance S1-11 --max-seconds 5', 2);
    expect([status, stderr]).toEqual([1, expect.stringContaining('no address space left')]);
  });
});
