import { spawnSync } from 'node:child_process';
import { constants, copyFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from '#test/support/desktop.ts';
import { scratchFolder } from '#test/support/scratch.ts';

test('installing never deletes the Node that is running, which Windows would refuse', () => {
  const folder = scratchFolder();
  for (const path of ['package.json', 'src-main/launcher']) {
    cpSync(join(CHECKOUT, path), join(folder, path), { recursive: true });
  }
  const [npm, inside] = [join(folder, 'npm.js'), join(folder, 'node_modules', basename(process.execPath))];
  writeFileSync(npm, 'console.log([process.execPath, ...process.argv.slice(2)].join(" ")); process.exit(1);');
  mkdirSync(join(folder, 'node_modules'));
  copyFileSync(process.execPath, inside, constants.COPYFILE_FICLONE);

  const env = { npm_execpath: npm, npm_node_execpath: process.execPath };
  const saidBy = (node: string) =>
    spawnSync(node, [join(folder, 'src-main/launcher/checkout.js'), 'build'], { env, encoding: 'utf8' }).stderr;
  expect(saidBy(process.execPath)).toContain(`\n${process.execPath} ci `);
  expect(saidBy(inside)).toContain(`\n${process.execPath} install --no-save `);
});
