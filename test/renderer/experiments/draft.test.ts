import { describe, expect, test } from 'vitest';
import { settleExperiment } from '#main/services/experiments/settings.ts';
import { typedNumber } from '#renderer/controls/typed-number.ts';
import { draftOfExperiments, draftOfQuery } from '#renderer/experiments/setup/draft-from.ts';
import { defaultDraft, readDraft, type Draft } from '#renderer/experiments/setup/draft.ts';
import { REFERENCE_INSTANCES } from '#main/services/references.ts';

const read = (changes: Partial<Draft>) => readDraft({ ...defaultDraft(), ...changes });
const instances = REFERENCE_INSTANCES.filter(({ id }) => ['S1-1', 'S2-1'].includes(id)).map(
  ({ id, lattice, sequence }) => ({ name: id, lattice, sequence }),
);

test('a typed number may be grouped or a power, but a decimal comma is not mistaken for a group', () => {
  expect(['1,000', '1 000 000', '1e6', '2^24', '0.5', ' '].map((text) => typedNumber(text, 'runs'))).toEqual([
    1000,
    1e6,
    1e6,
    16_777_216,
    0.5,
    undefined,
  ]);
  for (const text of ['0,5', '0,500', '1,5', 'ten']) expect(() => typedNumber(text, 'runs')).toThrow('is not a number');
});

describe('the set-up form', () => {
  test('reports each fault under its own field, all at once', () => {
    const { sweep, errors } = read({
      source: 'typed',
      sequence: 'HPXH',
      runs: '0',
      seed: 'x',
      target: 'low',
      maxSeconds: '-1',
    });
    expect(sweep).toBeNull();
    expect(Object.keys(errors).sort()).toEqual(['maxSeconds', 'runs', 'seed', 'sequence', 'target']);
    expect(errors.sequence).toContain('position 3');
  });

  test('takes wrapped lines as one sequence, but in a sweep as one each', () => {
    const problems = (isSweep: boolean) =>
      read({ isSweep, source: 'typed', sequence: 'hpph\n\nHPHPH' }).sweep?.experiments.map(({ problem }) => problem);
    expect(problems(false)).toMatchObject([{ sequence: 'HPPHHPHPH' }]);
    expect(problems(true)).toMatchObject([{ sequence: 'HPPH' }, { sequence: 'HPHPH' }]);
  });

  test('is filled from an address, and ignores what it cannot read there', () => {
    const problem = { plan: 'B', lattice: 'triangular', fold: '204444244', weight: 5 };
    const { sweep } = readDraft(draftOfQuery({ problem: JSON.stringify(problem), target: '-3', solver: 'saw' }));
    expect(sweep?.experiments).toMatchObject([{ problem, target: -3, solver: 'saw' }]);
    expect(draftOfQuery({ problem: '{', solver: 'none' })).toEqual(defaultDraft());
  });

  test.each<Partial<Draft>>([
    { instances: instances.slice(0, 1), lattices: ['fcc'], maxSeconds: '0.5' },
    { isSweep: true, instances, solvers: ['saw', 'perm'] },
    { isSweep: true, instances, ownLattices: false, lattices: ['square', 'cubic'] },
    { isSweep: true, source: 'typed', sequence: 'HPPH\nHPHPH', maxProbes: '1000' },
    { plan: 'B', lattices: ['cubic'], target: '-2' },
    { isSweep: true, plan: 'C', length: '11..14', weight: '50%', target: '-2, -1', runs: '7' },
  ])('gives the same experiments when they are run again: %j', (changes) => {
    const settled = (draft: Draft) => readDraft({ ...draft, seed: '1' }).sweep!.experiments.map(settleExperiment);
    const first = settled({ ...defaultDraft(), ...changes });
    expect(settled(draftOfExperiments(first))).toEqual(first);
  });
});
