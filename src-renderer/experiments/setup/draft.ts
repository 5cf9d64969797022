// The set-up form as typed, and the experiments that it describes.
import { DEFAULT_RUNS, experimentRequestSchema } from '#shared/studies/requests.ts';
import type { Instance } from '#shared/api/instances.ts';
import { nameSchema, parseInput } from '#shared/schemas.ts';
import { badInput, toErrorData } from '#shared/errors.ts';
import type { FoldFormat } from '#shared/formats/fold-formats.ts';
import { readFold } from '#shared/formats/fold-reader.ts';
import type { Choice, Reading } from '#shared/formats/reading.ts';
import { readSequence } from '#shared/formats/sequence-reader.ts';
import type { Plan } from '#shared/hp/problem.ts';
import type { SolverName } from '#shared/hp/solver-catalogue.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { parseNumberList, parseWeightList } from '#shared/studies/lists.ts';
import { expandSweep, type ExpandedSweep, type Subject } from '#shared/studies/sweep.ts';
import { typedNumber } from '../../controls/typed-number.ts';

export type ChosenInstance = Pick<Instance, 'name' | 'lattice' | 'sequence'>;

export interface Draft {
  /** Lets several instances, lattices and solvers be chosen, and takes each line as a sequence or fold of its own. */
  isSweep: boolean;
  plan: Plan;
  source: 'instance' | 'typed';
  instances: ChosenInstance[];
  /** In a sweep over instances, it stands in for `lattices`. */
  ownLattices: boolean;
  lattices: LatticeName[];
  sequence: string;
  zeroIsH: boolean;
  fold: string;
  foldFormat: FoldFormat | null;
  length: string;
  weight: string;
  solvers: SolverName[];
  target: string;
  runs: string;
  maxProbes: string;
  maxSeconds: string;
  seed: string;
  name: string;
}

export function defaultDraft(): Draft {
  return {
    isSweep: false,
    plan: 'A',
    source: 'instance',
    instances: [],
    ownLattices: true,
    lattices: ['square'],
    sequence: '',
    zeroIsH: false,
    fold: '211011011',
    foldFormat: null,
    length: '10',
    weight: '4',
    solvers: ['auto'],
    target: '',
    runs: String(DEFAULT_RUNS),
    maxProbes: '',
    maxSeconds: '',
    seed: '',
    name: '',
  };
}

export interface ReadDraft {
  /** Null while any field is at fault. */
  sweep: ExpandedSweep | null;
  /** By field. A fault of the whole is under `sweep`. */
  errors: Partial<Record<string, string>>;
  /** How the typed sequences or folds were read. */
  readAs: string;
  /** The notations that would settle an ambiguous fold. */
  foldChoices: Choice[];
}

export function usesOwnLattices({ isSweep, plan, source, ownLattices }: Draft): boolean {
  return isSweep && plan === 'A' && source === 'instance' && ownLattices;
}

/** Reads the text whole, or in a sweep each of its lines. */
function readLines<Value>(
  draft: Draft,
  field: 'sequence' | 'fold',
  result: ReadDraft,
  read: (text: string) => Reading<Value>,
): Value[] {
  if (draft[field].trim() === '') throw badInput(`Type or paste a ${field}.`, { field });
  const remarks = new Set<string>();
  const values = (draft.isSweep ? draft[field].split('\n') : [draft[field]]).flatMap((line, at) => {
    if (line.trim() === '') return [];
    const reading = read(line);
    if (reading.kind !== 'read') {
      if (reading.setting === 'foldFormat') result.foldChoices = reading.choices;
      throw badInput(`${draft.isSweep ? `Line ${at + 1}. ` : ''}${reading.message}`, { field });
    }
    for (const remark of [`Read as ${reading.how}.`, ...reading.warnings]) remarks.add(remark);
    return [reading.value];
  });
  result.readAs = [...remarks].join(' ');
  return values;
}

function subjectsOf(draft: Draft, result: ReadDraft): Subject[] {
  const [lattice = 'square'] = draft.lattices;
  if (draft.plan === 'C') {
    const lengths = parseNumberList(draft.length, 'length');
    if (lengths.length === 0) throw badInput('Give a length, the number of beads.', { field: 'length' });
    return lengths.map((length) => ({ plan: 'C', lattice, length }));
  }
  if (draft.plan === 'B') {
    const options = { lattice, format: draft.foldFormat ?? undefined, feasible: true };
    const folds = readLines(draft, 'fold', result, (text) => readFold(text, options));
    return folds.map(({ fold }) => ({ plan: 'B', lattice, fold }));
  }
  if (draft.source === 'typed') {
    const sequences = readLines(draft, 'sequence', result, (text) => readSequence(text, { zeroIsH: draft.zeroIsH }));
    return sequences.map(({ sequence }) => ({ plan: 'A', lattice, sequence, instance: null }));
  }
  if (draft.instances.length === 0) throw badInput('Choose an instance.', { field: 'instance' });
  return draft.instances.map((one) => ({
    plan: 'A',
    lattice: one.lattice,
    sequence: one.sequence,
    instance: one.name,
  }));
}

/** Every field is read by itself first, so that each fault shows beside its own. */
export function readDraft(draft: Draft): ReadDraft {
  const result: ReadDraft = { sweep: null, errors: {}, readAs: '', foldChoices: [] };
  function attempt<Value>(fallbackField: string, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      const { field = fallbackField, message } = toErrorData(error);
      result.errors[field] = message;
      return undefined;
    }
  }
  const [runs, seed, maxProbes, maxSeconds] = (['runs', 'seed', 'maxProbes', 'maxSeconds'] as const).map((field) =>
    attempt(
      field,
      () => parseInput(experimentRequestSchema.shape[field], typedNumber(draft[field], field)) ?? undefined,
    ),
  );
  const subjects = attempt('sweep', () => subjectsOf(draft, result)) ?? [];
  const weights = attempt('weight', () => (draft.plan === 'A' ? [] : parseWeightList(draft.weight))) ?? [];
  const targets = attempt('target', () => parseNumberList(draft.target, 'target')) ?? [];
  const name = attempt('name', () => (draft.name.trim() === '' ? undefined : parseInput(nameSchema, draft.name)));
  const lattices = usesOwnLattices(draft) ? [] : draft.lattices;
  if (lattices.length === 0 && !usesOwnLattices(draft)) result.errors.lattice = 'Choose a lattice.';
  if (Object.keys(result.errors).length > 0) return result;

  const { solvers } = draft;
  const sweep = attempt('sweep', () =>
    expandSweep({ subjects, lattices, weights, targets, solvers, runs, seed, maxProbes, maxSeconds }),
  );
  return { ...result, sweep: sweep ? { ...sweep, name: name ?? sweep.name } : null };
}
