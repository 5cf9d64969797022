import { describe, expect, test } from 'vitest';
import { readReference } from '#renderer/library/typed-reference.ts';

const EMPTY = { lattice: 'square', sequence: '', fold: '', format: null, energy: '' } as const;

describe('a typed reference', () => {
  test('takes the paper’s coordinate alone, and scores it', () => {
    const { solution, warnings } = readReference({ ...EMPTY, fold: '1001001001.211011011', energy: '−4' });
    expect(solution).toEqual({ lattice: 'square', sequence: 'HPPHPPHPPH', fold: '211011011', energy: -4 });
    expect(warnings).toEqual([]);
  });

  test('keeps the rescored energy, and warns of the published one', () => {
    const { solution, warnings } = readReference({ ...EMPTY, sequence: 'HPPH', fold: 'rul', energy: '-2' });
    expect(solution?.energy).toBe(-1);
    expect(warnings.join()).toContain('given as -2');
  });

  test('says beside its field that a fold crosses itself, or that an energy is no number', () => {
    const { solution, errors } = readReference({ ...EMPTY, sequence: 'HPPHP', fold: '2000', energy: 'low' });
    expect(solution).toBeNull();
    expect(errors).toEqual({
      fold: expect.stringContaining('crosses itself'),
      energy: expect.stringContaining('whole number'),
    });
  });
});
