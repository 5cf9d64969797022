import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'sawfold-test-')));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** An empty folder that goes when the test file has finished. */
export function scratchFolder() {
  return mkdtempSync(join(root, 'case-'));
}

/** The path of a workspace that does not exist yet. */
export function scratchWorkspace() {
  return join(scratchFolder(), 'test.sawfold');
}
