import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { scratchFolder } from '#test/support/scratch.ts';

/** What the project's own configuration says of a made-up tree, given as each file's imports. */
async function complaintsAbout(tree: Record<string, string[]>) {
  const cwd = scratchFolder();
  for (const [file, imports] of Object.entries(tree)) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    const lines = imports.map(
      (path, at) => `import type { T as T${at} } from '${path}';\nexport type U${at} = T${at};\n`,
    );
    writeFileSync(join(cwd, file), `${lines.join('')}export type T = 1;\n`);
  }
  const eslint = new ESLint({ cwd, overrideConfigFile: join(import.meta.dirname, '../../eslint.config.js') });
  return (await eslint.lintFiles('.')).flatMap(({ messages }) => messages.map(({ message }) => message));
}

test('lint refuses a cycle of files, one of folders that no two files close, and a way round a door', async () => {
  const complaints = await complaintsAbout({
    'src-shared/files/a.ts': ['./b.ts'],
    'src-shared/files/b.ts': ['./a.ts'],
    'src-shared/left/one.ts': ['../right/deep/two.ts'],
    'src-shared/left/four.ts': [],
    'src-shared/right/deep/two.ts': [],
    'src-shared/right/three.ts': ['../left/four.ts', '../api/five.ts'],
    'src-main/cli/command.ts': ['../services/queue/index.ts', '../services/queue/job.ts'],
    'src-main/services/gallery/page.ts': ['../library/index.ts', '../library/twins.ts', '../../store/store.ts'],
  });
  expect(complaints.toSorted()).toEqual([
    expect.stringMatching(/api\/five.*top of src-shared/),
    expect.stringMatching(/library\/twins.*door/),
    expect.stringMatching(/queue\/job.*door/),
    ...['a.ts → b.ts → a.ts', 'b.ts → a.ts → b.ts', 'left → right → left', 'right → left → right'].map(
      (cycle) => `This import closes a cycle: ${cycle}.`,
    ),
  ]);
});
