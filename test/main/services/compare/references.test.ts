import { describe, expect, it } from 'vitest';
import { PAPER_SOLUTIONS, referenceNamed } from '#main/services/references.ts';
import { addToLibrary } from '#main/store/library/entry-writing.ts';
import { score } from '#shared/hp/energy.ts';
import { equivalents } from '#shared/hp/uniqueness.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { S1_1, TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

const solution = (sequence: string, fold: string) => ({
  lattice: 'square' as const,
  sequence,
  fold,
  energy: score(LATTICES.square, { sequence, fold }).value,
});
const paper = (kind: string) => PAPER_SOLUTIONS.find((one) => one.instance === 'S1-1' && one.kind === kind)!;

describe('comparing with references', () => {
  it("never lets the paper's better co-design set the mark for S1-1", async () => {
    const { call, run } = testWorkbench();
    await run({ problem: { plan: 'C', lattice: 'square', length: 20, weight: 10 }, target: -10, runs: 4 });
    const {
      instance,
      yardstick,
      rows: [own, others],
    } = await call('compare.references', S1_1);
    expect([instance, yardstick?.energy, own.floor.energy]).toEqual(['S1-1', -9, -9]);
    expect(own.cells.better.count).toBe(0);
    expect(own.referenced.shown.every(({ sequence }) => sequence === S1_1.sequence)).toBe(true);
    const published = others.referenced.shown.filter(({ origin }) => origin === 'published');
    expect(published.map(({ fold }) => fold)).toEqual([paper('better').fold, paper('equivalent').fold]);
    expect(others.cells.better.count).toBeGreaterThan(0);
    expect(
      others.cells.better.shown.every(({ energy, sequence }) => energy === -10 && sequence !== S1_1.sequence),
    ).toBe(true);
  });

  it('credits a bundled best fold to Sawfold, and takes the mark from the literature', async () => {
    const { call } = testWorkbench();
    const instance = referenceNamed('S2-1')!;
    const { yardstick, rows } = await call('compare.references', instance);
    expect(yardstick).toEqual({ energy: -32, published: true, source: instance.source });
    expect(rows[0].referenced.shown).toMatchObject([
      { origin: 'sawfold', credit: expect.stringMatching(/^Sawfold, .*seed \d+/) },
    ]);
  });

  it('knows a referenced fold when runs find it or its mirror image', async () => {
    const { call, run } = testWorkbench();
    await run({ problem: TEN_BEADS, target: -4, runs: 10 });
    const [own] = (await call('compare.references', TEN_BEADS)).rows;
    // Only two folds reach −4, and they are mirror images.
    expect(own).toMatchObject({ same: 1, referenced: { count: 1, shown: [{ timesFound: 10 }] } });
    expect(own.cells.equivalent.count).toBe(0);
  });

  it("classes the workspace against the user's own reference, reading a sequence from either end", async () => {
    const { call, store } = testWorkbench();
    const chain = { lattice: 'square', sequence: 'HPPHPPHP' } as const;
    expect((await call('compare.references', chain)).yardstick).toBeNull();
    const [cited, equal, straight] = ['2002222', '2222002', '2222222'].map((fold) => solution(chain.sequence, fold));
    const best = solution(chain.sequence, '2001002');
    expect([cited, equal, straight, best].map(({ energy }) => energy)).toEqual([-1, -1, 0, -2]);
    const reversed = (one: typeof best) => ({ ...one, ...equivalents(LATTICES.square, one, 'reversal')[3] });
    addToLibrary(store, [equal, straight, reversed(best), reversed(cited), solution('HPPHPPPH', '2002222')]);
    expect((await call('compare.references', chain)).yardstick).toMatchObject({ energy: -2, published: false });

    addToLibrary(store, [{ ...cited, citation: 'Our 2020 paper' }]);
    const { yardstick, rows } = await call('compare.references', chain);
    expect(yardstick).toEqual({ energy: -1, published: true, source: 'Our 2020 paper' });
    const counts = rows.map(({ referenced, cells }) =>
      [referenced, cells.equivalent, cells.better, cells.worse].map(({ count }) => count),
    );
    expect(counts).toEqual([
      [1, 1, 1, 1],
      [0, 1, 0, 0],
    ]);
  });
});

describe('choosing a solution', () => {
  it('offers the same sequence first, and searches names as plain text', async () => {
    const { call, store } = testWorkbench();
    const { choices } = await call('compare.choices', { source: 'references', like: S1_1 });
    expect(choices[0]).toMatchObject({ fold: paper('referenced').fold, origin: 'published' });
    addToLibrary(store, [{ ...solution('HPPH', '200'), name: '100% <b>x</b>' }, solution('HPPH', '222')]);
    const found = await call('compare.choices', { source: 'library', search: '% <B>' });
    expect(found).toMatchObject({ more: false, choices: [{ name: '100% <b>x</b>' }] });
  });

  it('credits a typed fold, and refuses one that crosses itself', async () => {
    const { call } = testWorkbench();
    expect(await call('compare.identify', paper('better'))).toMatchObject({
      energy: -10,
      bbSize: 16,
      origin: 'published',
    });
    await expect(call('compare.identify', solution('HPPHH', '2000'))).rejects.toThrow('bead 5 lands on bead 1');
  });
});
