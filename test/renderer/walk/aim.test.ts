import { expect, test } from 'vitest';
import { Replay } from '#main/services/walks/replay.ts';
import { aimWalk } from '#renderer/walk/aim.ts';
import { DEFAULT_TYPED_WALK, readTypedWalk } from '#renderer/walk/typed-walk.ts';
import type { WalkSettings } from '#shared/api/walks.ts';
import { straightFold } from '#shared/lattice/fold.ts';

const S1_1 = 'HPHPPHHPHPPHPHHPPHPH';

async function endOf(walk: WalkSettings) {
  for (const replay = new Replay(walk); ;) {
    const overview = await replay.overview();
    if (overview.stop) return overview;
  }
}

const aimed = (sequence: string, fold: string) =>
  aimWalk(readTypedWalk({ ...DEFAULT_TYPED_WALK, sequence, fold }), endOf);

test('With no target, a walk on S1-1 aims at −9 and gets there, though the bound is −10', async () => {
  const { walk, unbeaten } = await aimed(S1_1, straightFold(20));
  expect([walk.target, walk.start?.fold, unbeaten]).toEqual([-9, straightFold(20), null]);
  expect((await endOf(walk)).stop).toBe('target');
});

test('From a fold that it cannot better, the walk starts at random instead of ending at once', async () => {
  const { walk, unbeaten } = await aimed(S1_1, 'dlluruluurdrdrurddl');
  expect([walk.target, walk.start, unbeaten]).toEqual([-9, undefined, -9]);
  const { stop, walkLength } = await endOf(walk);
  expect([stop, walkLength > 0]).toEqual(['target', true]);
});

test('A walk that meets no feasible fold says so', async () => {
  expect((await aimed('HP'.repeat(150), `2${'0'.repeat(298)}`)).isReached).toBe(false);
});
