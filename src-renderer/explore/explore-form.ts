// What the user has typed into Explore, and the landscape that it describes.
import { hasseGraph } from '#shared/explore/hasse-graph.ts';
import {
  chainLandscape,
  randomValues,
  tableLandscape,
  type ChainProblem,
  type Landscape,
} from '#shared/explore/landscape.ts';
import { MAX_VERTICES, type Part, type PartKind } from '#shared/explore/parts.ts';
import { readFold } from '#shared/formats/fold-reader.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { readSequence } from '#shared/formats/sequence-reader.ts';
import type { Plan } from '#shared/hp/problem.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { LIMITS } from '#shared/limits.ts';
import { typedWholeNumber } from '../controls/typed-number.ts';

export interface ExploreForm {
  source: 'random' | 'chain' | 'table';
  parts: { kind: PartKind; length: string }[];
  seed: string;
  /** In per cent. */
  ruggedness: number;
  plan: Plan;
  sequence: string;
  fold: string;
  length: string;
  weight: string;
}

/** A landscape on which the walk has to climb out of a dip. */
const [DEFAULT_SEED, DEFAULT_RUGGEDNESS] = [7, 50];

/** The fable's space. */
export function defaultForm(): ExploreForm {
  const parts: ExploreForm['parts'] = [
    { kind: 'binary', length: '2' },
    { kind: 'ternary', length: '2' },
  ];
  return {
    source: 'random',
    parts,
    seed: String(DEFAULT_SEED),
    ruggedness: DEFAULT_RUGGEDNESS,
    plan: 'A',
    sequence: 'HPHPPH',
    fold: '20022',
    length: '4',
    weight: '2',
  };
}

/** The user's values for each space that has been edited, so that trying another space loses none. */
export type Tables = Readonly<Record<string, readonly number[]>>;

export function tableName(parts: readonly Part[]): string {
  return parts.map(({ kind, length }) => `${kind} ${length}`).join(', ');
}

function chainOf(form: ExploreForm): ChainProblem {
  const lattice = 'square';
  if (form.plan === 'A')
    return { plan: 'A', lattice, sequence: valueOf(readSequence(form.sequence), 'sequence').sequence };
  const weight = typedWholeNumber(form.weight, 'weight', 0, LIMITS.maxLength);
  if (form.plan === 'B')
    return { plan: 'B', lattice, fold: valueOf(readFold(form.fold, { lattice }), 'fold').fold, weight };
  return {
    plan: 'C',
    lattice,
    length: typedWholeNumber(form.length, 'length', LIMITS.minLength, LIMITS.maxLength),
    weight,
  };
}

export interface Scene {
  landscape: Landscape;
  /** Where the values come from an HP chain. */
  chain: ChainProblem | null;
}

/** Throws bad input that names the field at fault. */
export function sceneOf(form: ExploreForm, tables: Tables): Scene {
  if (form.source === 'chain') {
    const chain = chainOf(form);
    checkProblem(chain);
    return { landscape: chainLandscape(chain), chain };
  }
  const graph = hasseGraph(
    form.parts.map(({ kind, length }) => ({ kind, length: typedWholeNumber(length, 'length', 1, MAX_VERTICES) })),
  );
  if (form.source === 'table') {
    const values = tables[tableName(graph.parts)] ?? randomValues(graph, DEFAULT_SEED, DEFAULT_RUGGEDNESS / 100);
    return { landscape: tableLandscape(graph, values), chain: null };
  }
  const seed = typedWholeNumber(form.seed, 'seed', 0, LIMITS.maxSeed);
  return { landscape: tableLandscape(graph, randomValues(graph, seed, form.ruggedness / 100)), chain: null };
}
