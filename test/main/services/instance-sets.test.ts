import { expect, test } from 'vitest';
import { namesMatching } from '#main/services/instances/index.ts';
import { randomSequence } from '#test/support/random-sequence.ts';
import { S1_1, testWorkbench } from '#test/support/workbench.ts';

function bench() {
  const made = testWorkbench();
  const upload = (name, numbers, filing = {}) => {
    const text = numbers.map((number) => `>seq${number}\n${randomSequence(16, number)}\n`).join('');
    return made.call('transfer.import', { name, base64: btoa(text), reading: {}, filing });
  };
  return { ...made, upload, members: (set) => made.call('instances.names', { set }) };
}

test('a file’s sequences form a set in natural order, which another file of that name does not join', async () => {
  const { upload, members, call } = bench();
  expect((await upload('panel.fasta', [10, 2, 1])).set).toBe('panel');
  expect(await members('Panel')).toEqual(['seq1', 'seq2', 'seq10']);
  expect((await upload('panel.fasta', [10, 2, 1, 3])).set).toBe('panel');
  expect((await upload('panel.fasta', [2, 20])).set).toBe('panel (2)');
  expect((await upload('lone.fasta', [30])).set).toBeNull();
  expect((await upload('lone.fasta', [30], { set: 'PANEL' })).set).toBe('panel');
  expect(await call('sets.list', {})).toEqual([
    { name: 'panel', size: 5 },
    { name: 'panel (2)', size: 2 },
  ]);
  expect(await call('instances.list', { set: 'panel', search: 'seq1', limit: 1 })).toMatchObject({
    instances: [{ name: 'seq1' }],
    more: 1,
  });
  await expect(members('nothing')).rejects.toThrow(
    'There is no set "nothing" in this workspace. It has "panel", "panel (2)".',
  );
});

test('a set follows its members through a rename, a deletion and its undoing', async () => {
  const { upload, members, call } = bench();
  await upload('panel.fasta', [1, 2]);
  await call('sets.add', { name: 'mixed', members: ['s1-1', 'SEQ1'] });
  await call('instances.rename', { name: 'seq1', newName: 'first' });
  await call('sets.rename', { name: 'mixed', newName: 'Both' });
  expect(await members('both')).toEqual(['first', 'S1-1']);
  await expect(call('sets.rename', { name: 'Both', newName: 'PANEL' })).rejects.toThrow('already a set named "panel"');

  const before = await call('sets.list', {});
  const removed = await call('instances.remove', { names: ['first', 'seq2', 'S1-1'] });
  expect(await call('sets.list', {})).toEqual([{ name: 'Both', size: 1 }]);
  await call('instances.restore', removed);
  expect(await call('sets.list', {})).toEqual(before);
});

test('a pattern knows only * and ?, and gives way to an instance of that very name', async () => {
  const { upload, call, store } = bench();
  await upload('panel.fasta', [1, 2, 10]);
  for (const name of ['a[1]', 'a1', 'star*'])
    await call('instances.create', { name, lattice: 'square', sequence: 'HPPH' });
  await call('instances.create', { name: 'starling', lattice: 'square', sequence: 'HPPH' });
  expect(namesMatching(store, 'SEQ*')).toEqual(['seq1', 'seq2', 'seq10']);
  expect(namesMatching(store, 'seq?')).toEqual(['seq1', 'seq2']);
  expect(namesMatching(store, 'a[1]*')).toEqual(['a[1]']);
  expect(namesMatching(store, 'star*')).toEqual(['star*']);
  expect(namesMatching(store, 'S1-1?')).toEqual(['S1-10', 'S1-11']);
  expect(() => namesMatching(store, 'x*')).toThrow('No instance has a name like "x*".');
});

test('a solution carries its instance’s name on tiles, in searches and in files, and the instance its best fold', async () => {
  const { call, run } = bench();
  const experiment = await run({ problem: S1_1, instance: 'S1-1', runs: 2 });
  await call('instances.create', { name: 'mine', lattice: 'square', sequence: S1_1.sequence });
  const [scope, library] = [{ kind: 'experiment', experiment }, { kind: 'library' }] as const;
  const page = async (view) => (await call('gallery.page', { ...view, limit: 1 })).items;
  const csv = async (view) =>
    atob((await call('transfer.exportSolutions', { source: { kind: 'view', view }, format: 'csv' })).base64);

  // Its experiment knew it as S1-1. Elsewhere the user's own name comes first.
  const [found] = await page({ scope });
  expect(found.instance).toBe('S1-1');
  expect(await csv({ scope })).toMatch(/^name,.*,citation\nS1-1,/);
  await call('library.add', { solution: found, name: 'neat' });
  expect(await csv({ scope: library })).toMatch(/^name,.*,citation,instance\nneat,.*,mine\n$/);
  for (const text of ['s1-1', 'MINE'])
    expect(await page({ scope: library, filter: { text } })).toMatchObject([{ id: found.id }]);
  expect(await page({ scope: library, filter: { text: 'S1-2' } })).toEqual([]);

  expect((await call('instances.get', { name: 'mine' })).best).toMatchObject({ energy: -9 });
  expect(await call('instances.work', S1_1)).toMatchObject({ experiments: [{ experiment }], kept: [{ name: 'neat' }] });
  expect(await call('instances.work', { ...S1_1, lattice: 'cubic' })).toMatchObject({
    experiments: [],
    elsewhere: [{ energy: -9 }],
  });
});
