// A real build takes minutes, so the compiler here is a script that hands over the packaged binary.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { copyInstallation } from '#test/support/installation.ts';
import { scratchFolder } from '#test/support/scratch.ts';

describe.skipIf(process.platform !== 'linux')('where the packaged SQLite needs a newer glibc', () => {
  const folder = scratchFolder();
  const working = join(folder, 'working.node');
  let command: string;

  beforeAll(() => {
    command = copyInstallation(folder, ['better-sqlite3']);
    const packaged = join(folder, `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`);
    const binary = readFileSync(packaged, 'latin1');
    writeFileSync(working, binary, 'latin1');
    writeFileSync(packaged, binary.replaceAll('GLIBC_2.34', 'GLIBC_9.34'), 'latin1');
  });

  function sawfold(args: string[], SAWFOLD_DATA: string, compile?: string) {
    const PATH = scratchFolder();
    for (const name of compile ? ['gcc', 'g++'] : []) {
      const script = `#!/bin/sh\n[ "$1" = --version ] && exit 0\nfor output; do :; done\n${compile}\n`;
      writeFileSync(join(PATH, name), script, { mode: 0o755 });
    }
    return spawnSync(process.execPath, [command, ...args], { env: { PATH, SAWFOLD_DATA }, encoding: 'utf8' });
  }

  test('one is built once, and then serves without a compiler', () => {
    const data = scratchFolder();
    const first = sawfold(['list'], data, `/bin/cp '${working}' "$output"`);
    expect([first.status, first.stderr]).toEqual([0, expect.stringContaining('Building SQLite')]);
    const later = sawfold(['run', '--instance', 'S1-1', '--solver', 'auto', '--runs', '2', '--json'], data);
    expect(JSON.parse(later.stdout).hits).toBe(2);
    expect(sawfold(['backup', join(data, 'copy.sawfold')], data).status).toBe(0);
  });

  test('without a compiler it says what is needed', () => {
    const { status, stderr } = sawfold(['list'], scratchFolder());
    expect(status).toBe(1);
    expect(stderr).toMatch(/GLIBC_9.34' not found[^]*This machine has glibc 2\.\d+[^]*GCC 8 or later[^]*gcc-c\+\+/);
  });

  test('a build that fails shows the compiler’s words, and leaves nothing', () => {
    const data = scratchFolder();
    const { status, stderr } = sawfold(['list'], data, 'echo "unknown option" >&2; exit 1');
    expect([status, readdirSync(data)]).toEqual([1, []]);
    expect(stderr).toMatch(/Building it with gcc failed.*\nunknown option/);
  });
});
