import { expect, test } from 'vitest';
import { addInstances } from '#main/services/instances/saving.ts';
import { score } from '#shared/hp/energy.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { sawfoldJson } from '#test/support/cli.ts';
import { S1_1, testWorkbench } from '#test/support/workbench.ts';

const LOOP = { name: 'Lööp', lattice: 'square', sequence: 'HPPH', fold: '200', note: '' } as const;

test('An instance is created, changed, renamed and deleted, by its name in any case', async () => {
  const { call } = testWorkbench();
  await call('instances.create', LOOP);
  await call('instances.update', { ...LOOP, name: 'LÖÖP', lattice: 'fcc', fold: '0A3' });
  expect(await call('instances.get', { name: 'lööp' })).toEqual({
    ...LOOP,
    best: null,
    lattice: 'fcc',
    fold: '2A3',
    reference: null,
  });
  await call('instances.rename', { name: 'Lööp', newName: 'LÖÖP' });
  expect((await call('instances.list', {})).instances[0].name).toBe('LÖÖP');
  await call('instances.delete', { name: 'Lööp' });
  await expect(call('instances.get', { name: 'Lööp' })).rejects.toMatchObject({ code: 'not-found' });
});

test('A taken name, a bad chain or a change to a reference is refused, and nothing is lost', async () => {
  const { call } = testWorkbench();
  await call('instances.create', LOOP);
  await expect(call('instances.create', { ...LOOP, name: 's1-1' })).rejects.toThrow('already an instance named "S1-1"');
  await expect(call('instances.create', { ...LOOP, name: 'LÖÖP' })).rejects.toMatchObject({ place: { field: 'name' } });
  await expect(call('instances.rename', { name: 'Lööp', newName: 'S1-2' })).rejects.toThrow('already');
  await expect(call('instances.update', { ...LOOP, sequence: 'HPXH' })).rejects.toThrow('"X" at position 3');
  await expect(call('instances.update', { ...LOOP, fold: '20' })).rejects.toThrow('wrong length');
  await expect(call('instances.delete', { name: 'S1-1' })).rejects.toThrow('bundled');
  await expect(call('instances.update', { ...LOOP, name: 'S1-1' })).rejects.toThrow('bundled');
  expect(await call('instances.get', { name: 'Lööp' })).toMatchObject(LOOP);
  expect(await call('instances.freeName', { name: 'Lööp' })).toBe('Lööp (2)');
});

test('A search takes every word as plain text, and says how many it left out', async () => {
  const { call } = testWorkbench();
  for (const name of ['100% a', '100 b', '100 c']) await call('instances.create', { ...LOOP, name, note: 'Mine' });
  const found = async (search: string, limit?: number) => {
    const { instances, more } = await call('instances.list', { search, limit });
    return [...instances.map(({ name }) => name), more];
  };
  expect(await found('0%')).toEqual(['100% a', 0]);
  expect(await found('MINE 100', 2)).toEqual(['100 b', '100 c', 1]);
  expect(await found(`${S1_1.sequence} unger square`)).toEqual(['S1-1', 0]);
});

test('Adding instances twice adds nothing, and numbers those whose name is taken', () => {
  const { store } = testWorkbench();
  const batch = [
    LOOP,
    { ...LOOP, sequence: 'HHHH' },
    LOOP,
    { ...LOOP, name: 'S1-1' },
    { ...LOOP, ...S1_1, name: 's1-1', fold: null },
  ];
  const names = ['Lööp', 'Lööp (2)', 'Lööp', 'S1-1 (2)', 'S1-1'];
  expect(addInstances(store, batch)).toEqual({ names, added: 3 });
  expect(addInstances(store, batch)).toEqual({ names, added: 0 });
});

test('Every reference has a feasible fold of its own sequence, with a source', async () => {
  const { instances } = await testWorkbench().call('instances.list', {});
  for (const { lattice, sequence, fold, reference } of instances) {
    expect(score(LATTICES[lattice], { sequence, fold: fold! }).energy).toBeLessThan(0);
    expect(reference!.foldSource).toMatch(/Brglez|Sawfold/);
  }
});

test("--instance finds the user's own", async () => {
  const { call, store } = testWorkbench();
  await call('instances.create', LOOP);
  const report = await sawfoldJson('run', '--instance', 'lööp', '--runs', 2, '--workspace', store.file);
  expect(report).toMatchObject({ instance: 'Lööp', best: { sequence: 'HPPH', energy: -1 } });
});
