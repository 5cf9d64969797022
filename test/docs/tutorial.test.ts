import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { SAWFOLD } from '#test/support/cli.ts';
import { scratchFolder } from '#test/support/scratch.ts';

const tutorial = readFileSync(join(import.meta.dirname, '../../docs/tutorial.md'), 'utf8');
const linesOf = (text: string) => text.split('\n').flatMap((line) => line.trim().replace(/\s+/g, ' ') || []);

test.skipIf(process.platform === 'win32')('the tutorial’s commands run, and print what it shows', async () => {
  const cwd = scratchFolder();
  const env = { ...process.env, SAWFOLD_DATA: cwd, NODE: process.execPath, SAWFOLD };
  let printed = '';
  for (const [, language, block] of tutorial.matchAll(/^```(sh|text)\n(.*?)^```/gms)) {
    if (language === 'text') expect(linesOf(printed)).toEqual(expect.arrayContaining(linesOf(block)));
    else
      printed = (
        await promisify(execFile)('sh', ['-ec', `sawfold() { "$NODE" "$SAWFOLD" "$@"; }\n${block}`], { cwd, env })
      ).stdout;
  }
  expect(existsSync(join(cwd, 'report/report.html'))).toBe(true);
});
