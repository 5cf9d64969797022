import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '#test/support/scratch.ts';
import { findChromium } from './support/chromium.ts';

function planted(folder: string, path: string) {
  const file = join(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, '');
  return file;
}

test('The browser is looked for in its setting and then on PATH, and a wrong setting is an error', () => {
  const PATH = scratchFolder();
  const [onPath, named] = [planted(PATH, 'google-chrome'), planted(PATH, 'my/browser')];
  expect(findChromium({ PATH })).toBe(onPath);
  expect(findChromium({ PATH, SAWFOLD_CHROMIUM: named })).toBe(named);
  expect(() => findChromium({ PATH, SAWFOLD_CHROMIUM: `${named}-gone` })).toThrow('does not exist');
});
