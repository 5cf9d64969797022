// Runs electron-builder on the real configuration, with an empty folder in the place of Electron's runtime.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { CHECKOUT, startDesktop } from '#test/support/desktop.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';
import { S1_1 } from '#test/support/workbench.ts';

test.skipIf(process.platform !== 'linux')(
  'the packaged files load the worker and SQLite, and leave out Node',
  async () => {
    const runtime = scratchFolder();
    mkdirSync(join(runtime, 'resources'));
    writeFileSync(join(runtime, 'electron'), '');
    const output = scratchFolder();
    const config = join(scratchFolder(), 'config.json');
    // Fuses are bytes in the real runtime, so there are none here to set.
    writeFileSync(
      config,
      JSON.stringify({
        extends: join(CHECKOUT, 'electron-builder.yml'),
        electronDist: runtime,
        electronFuses: null,
        directories: { output },
      }),
    );
    const builder = join(CHECKOUT, 'node_modules/electron-builder/cli.js');
    await promisify(execFile)(process.execPath, [builder, '--linux', 'dir', '--config', config], {
      cwd: CHECKOUT,
      env: { ...process.env, CI: 'true' },
    });

    const folder = join(
      output,
      readdirSync(output).find((name) => name.endsWith('-unpacked'))!,
      'resources/app',
    );
    const packages = readdirSync(join(folder, 'node_modules'));
    expect(packages).toEqual(expect.arrayContaining(['better-sqlite3', 'piscina']));
    expect(
      packages.filter(
        (name) => /^(node-linux|electron)/.test(name) && existsSync(join(folder, 'node_modules', name, 'package.json')),
      ),
    ).toEqual([]);

    const { windows, pageOf, closeAll } = await startDesktop([scratchWorkspace()], { folder });
    const [window] = await windows(1);
    expect(existsSync(window.options.icon as string)).toBe(true);
    const call = pageOf(window);
    const started = await call('experiments.start', { problem: S1_1, instance: 'S1-1', runs: 20 });
    await expect.poll(() => call('experiments.get', started)).toMatchObject({ state: 'done', hits: 20 });
    await closeAll();
  },
);
