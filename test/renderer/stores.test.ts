import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('No two Pinia stores share an id, for the screen opened second would be handed the wrong one', () => {
  const root = join(import.meta.dirname, '../../src-renderer');
  const ids = globSync('**/*.{ts,vue}', { cwd: root }).flatMap(
    (file) => readFileSync(join(root, file), 'utf8').match(/(?<=defineStore\(\s*')[^']+/g) ?? [],
  );
  expect(ids).toContain('pulse');
  expect(ids).toEqual([...new Set(ids)]);
});
