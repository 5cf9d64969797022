import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { publicationOf } from '#main/services/library/published.ts';
import { PAPER_SOLUTIONS } from '#main/services/references.ts';
import { allEntries } from '#main/store/library/entry-reading.ts';
import { addToLibrary } from '#main/store/library/entry-writing.ts';
import type { Filter } from '#shared/api/gallery.ts';
import { equivalents, uniqueKey, UNIQUENESS_LEVELS } from '#shared/hp/uniqueness.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { feasibleCoordinate } from '#test/support/arbitraries.ts';
import { TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

const LIBRARY = { kind: 'library' } as const;
const HOOK = { lattice: 'square', sequence: 'HPPHP', fold: '2002', energy: -1 } as const;
const HOOK_MIRRORED = { ...HOOK, fold: '2112' };
const HOOK_REVERSED = { ...HOOK, sequence: 'PHPPH', fold: '2211' };
const LINE = { lattice: 'cubic', sequence: 'HHH', fold: '22', energy: 0 } as const;

describe('the library', () => {
  test('gains from a second addition, loses nothing, and is unchanged by a third', () => {
    const { store } = testWorkbench();
    addToLibrary(store, [{ ...HOOK, name: 'Mine', note: 'one', citation: 'Ab 2020', tags: ['a'], starred: true }]);
    const second = { ...HOOK, name: 'Theirs', note: 'two', citation: 'Ab 2020b', tags: ['b'], collections: ['c'] };
    expect(addToLibrary(store, [second, LINE]).added).toBe(1);
    const entries = allEntries(store);
    expect(entries[0]).toMatchObject({
      name: 'Mine',
      starred: true,
      note: 'one\ntwo',
      citation: 'Ab 2020\nAb 2020b',
      tags: ['a', 'b'],
      collections: ['c'],
    });
    expect(addToLibrary(store, [second, ...entries]).added).toBe(0);
    expect(allEntries(store)).toEqual(entries);
  });

  test('refuses a wrong energy or a fold that crosses itself, and then adds nothing', async () => {
    const { store, call } = testWorkbench();
    expect(() => addToLibrary(store, [LINE, { ...HOOK, energy: -2 }])).toThrow('scores -1');
    await expect(call('library.add', { solution: { ...HOOK, fold: '2000' } })).rejects.toThrow('crosses itself');
    expect(allEntries(store)).toEqual([]);
  });

  test('keeps a curated solution when its experiment is deleted, and a found one when its entry is', async () => {
    const { store, call, run } = testWorkbench();
    const experiment = await run({ problem: TEN_BEADS, target: -4, runs: 30 });
    const scope = { kind: 'experiment', experiment } as const;
    const [first, second] = await call('gallery.ids', { scope });
    expect(await call('library.keep', { ids: [first, second] })).toEqual({ added: 2 });
    await call('library.remove', { ids: [second] });
    expect((await call('gallery.page', { scope, limit: 9 })).items).toMatchObject([
      { id: first, entry: { starred: false }, twinInLibrary: false },
      { id: second, entry: null, twinInLibrary: true },
    ]);
    await call('experiments.delete', { experiments: [experiment] });
    expect(allEntries(store)).toMatchObject([{ id: first, energy: -4 }]);
    await expect(call('library.keep', { ids: [second] })).rejects.toThrow('since been deleted');
  });

  test('recognises the paper’s solutions and their twins', () => {
    const { store } = testWorkbench();
    for (const solution of PAPER_SOLUTIONS) {
      for (const twin of equivalents(LATTICES[solution.lattice], solution, 'reversal')) {
        expect(publicationOf(store, { ...solution, ...twin })?.citation).toBe(solution.source);
      }
    }
    addToLibrary(store, [HOOK]);
    expect(publicationOf(store, HOOK)).toBeNull();
  });

  test.each(LATTICE_NAMES)('recognises a %s reference, and says at which level', async (name) => {
    const { store, call } = testWorkbench();
    const lattice = LATTICES[name];
    const recognised = fc.asyncProperty(feasibleCoordinate(lattice, 4, 9), async (coordinate) => {
      const { entry } = await call('library.add', { solution: { lattice: name, ...coordinate }, citation: 'Ab 2020' });
      for (const twin of equivalents(lattice, coordinate, 'reversal')) {
        const level = UNIQUENESS_LEVELS.find(
          (at) => uniqueKey(lattice, twin, at) === uniqueKey(lattice, coordinate, at),
        );
        expect(publicationOf(store, { lattice: name, ...twin })).toEqual({ citation: 'Ab 2020', level });
      }
      await call('library.remove', { ids: [entry.id] });
      expect(publicationOf(store, entry)).toBeNull();
    });
    await fc.assert(recognised, { numRuns: 15, seed: 2 });
  });

  test('finds entries by mark, tag and text, which stays text', async () => {
    const { store, call } = testWorkbench();
    const { ids } = addToLibrary(store, [
      { ...HOOK, name: 'b 100%', citation: 'Müller 2020' },
      { ...HOOK_MIRRORED, starred: true, tags: ["o'clock"] },
      { ...HOOK_REVERSED, note: 'é [x]*' },
      { ...LINE, name: 'A' },
    ]);
    const found = async (filter: Partial<Filter>) =>
      (await call('gallery.ids', { scope: LIBRARY, sort: 'arrival', filter })).map((id) => ids.indexOf(id));
    expect(await found({ mark: 'duplicate' })).toEqual([0, 1, 2]);
    expect(await found({ mark: 'unpublished' })).toEqual([3]);
    expect(await found({ mark: 'referenced' })).toEqual([0]);
    expect(await found({ mark: 'starred', tag: "o'clock" })).toEqual([1]);
    expect(await found({ groupOf: { grouping: 'sequence', id: ids[1] } })).toEqual([0, 1]);
    for (const [text, at] of [
      ['%', 0],
      ['MÜLLER', 0],
      ["O'C", 1],
      ['É [X]*', 2],
    ] as const)
      expect(await found({ text })).toEqual([at]);
    expect(await call('gallery.ids', { scope: LIBRARY, sort: 'name' })).toEqual([3, 0, 1, 2].map((at) => ids[at]));
    expect(await call('gallery.ids', { scope: LIBRARY, level: 'reversal' })).toEqual([ids[1], ids[3]]);
    expect(await call('library.overview', {})).toMatchObject({ entries: 4, starred: 1, referenced: 1, duplicates: 3 });
  });

  test('undoes a label exactly, and keeps the solutions of a deleted collection', async () => {
    const { store, call } = testWorkbench();
    const { ids } = addToLibrary(store, [{ ...HOOK, starred: true, tags: ['x'], collections: ['x'] }, LINE]);
    const before = allEntries(store);
    for (const label of [{ kind: 'star' }, { kind: 'tag', name: 'x' }, { kind: 'collection', name: 'x' }] as const) {
      for (const on of [true, false]) {
        const change = await call('library.label', { ids, label, on });
        expect(change.changed).toEqual([ids[Number(on)]]);
        await call('library.undoLabel', { ...change, label, on });
        expect(allEntries(store)).toEqual(before);
      }
    }
    const { collection } = await call('collections.create', { name: 'y' });
    await expect(call('collections.rename', { collection, name: 'x' })).rejects.toThrow(
      'already a collection named "x"',
    );
    await call('collections.delete', { collection: collection - 1 });
    expect(allEntries(store)).toMatchObject([{ collections: [] }, { collections: [] }]);
  });

  test('takes back the entries that an undone tag added, unless they have gained a note', async () => {
    const { store, call, run } = testWorkbench();
    await run({ problem: TEN_BEADS, target: -4, runs: 30 });
    const { items } = await call('gallery.page', { scope: { kind: 'workspace' }, limit: 9 });
    const tagging = { label: { kind: 'tag', name: 'x' }, on: true } as const;
    const change = await call('library.label', { ids: items.map(({ id }) => id), ...tagging });
    expect(change.added).toHaveLength(2);
    await call('library.write', { solution: items[1], field: 'note', text: 'Keep', was: '' });
    await call('library.undoLabel', { ...change, ...tagging });
    expect(allEntries(store)).toMatchObject([{ id: items[1].id, note: 'Keep', tags: [] }]);
  });

  test('refuses to overwrite a note that was changed elsewhere', async () => {
    const { store, call } = testWorkbench();
    await call('library.write', { solution: HOOK, field: 'note', text: 'theirs', was: '' });
    await expect(call('library.write', { solution: HOOK, field: 'note', text: 'mine', was: '' })).rejects.toThrow(
      'changed elsewhere',
    );
    expect(allEntries(store)[0].note).toBe('theirs');
  });
});
