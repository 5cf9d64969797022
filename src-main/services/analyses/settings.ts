import { createHash } from 'node:crypto';
import type { z } from 'zod';
import type { Analysis } from '#shared/analyses/analysis.ts';
import { MAX_CENSUS_LENGTH } from '#shared/analyses/census.ts';
import { DEFAULT_DESIGN_SECONDS, SHORT_CHAIN } from '#shared/analyses/designs.ts';
import { analysisRequestSchema, type AnalysisRequest } from '#shared/api/analyses.ts';
import { badInput } from '#shared/errors.ts';
import { checkProblem, checkSequence } from '#shared/hp/validation.ts';
import { LIMITS } from '#shared/limits.ts';
import { parseInput } from '#shared/schemas.ts';
import { shortened } from '#shared/text.ts';
import { DEFAULT_THERMO_SECONDS, densityPlan, MAX_THERMO_LENGTH } from '#shared/thermo/plan.ts';
import { getAnalysis } from '../../store/analyses.ts';
import type { Store } from '../../store/store.ts';
import { instanceNameOf } from '../instances/index.ts';
import { designResult, rankingSettings } from './results.ts';

type Settled = Pick<Analysis, 'name' | 'settings'>;
type RequestOf<Kind> = Extract<z.output<typeof analysisRequestSchema>, { kind: Kind }>;

const LONGEST_CHAIN_IN_A_NAME = 25;
/** A longer chain's designs are sought in independent parts, of at most this long. */
const LONGEST_DESIGN_PART = 120;
const MAX_DESIGN_LENGTH = 190;

/** A long chain is told from others like it by a few letters of a hash. */
function nameOfChain(text: string, noun: string, beads: number): string {
  if (beads <= LONGEST_CHAIN_IN_A_NAME) return text;
  return `${noun} ${createHash('sha256').update(text).digest('hex').slice(0, 5)} of ${beads} beads`;
}

const onLattice = (name: string, lattice: string): string =>
  lattice === 'square' || name.includes(lattice) ? name : `${name}, ${lattice}`;

function settleThermo(
  store: Store,
  { lattice, sequence, estimate, seed, maxSeconds = DEFAULT_THERMO_SECONDS }: RequestOf<'thermo'>,
): Settled {
  checkSequence(sequence);
  if (sequence.length > MAX_THERMO_LENGTH) {
    throw badInput(
      `Thermodynamics takes chains of up to ${MAX_THERMO_LENGTH} beads, and this one has ${sequence.length}.`,
      { field: 'sequence' },
    );
  }
  const chain = { lattice, sequence };
  const name = instanceNameOf(store, chain) ?? nameOfChain(sequence, 'Sequence', sequence.length);
  return {
    name: onLattice(name, lattice),
    settings: { kind: 'thermo', ...chain, seed, plan: densityPlan(chain, estimate, maxSeconds) },
  };
}

function settleDesign({ lattice, weight = null, seed, ...request }: RequestOf<'design'>): Settled {
  const { fold } = checkProblem({ plan: 'B', lattice, fold: request.fold, weight: weight ?? 0 }) as { fold: string };
  const beads = fold.length + 1;
  if (beads > MAX_DESIGN_LENGTH) {
    throw badInput(`A design can be proven for up to ${MAX_DESIGN_LENGTH} beads, and this fold has ${beads}.`, {
      field: 'fold',
    });
  }
  const isShort = beads <= SHORT_CHAIN[lattice];
  const maxSeconds = request.maxSeconds ?? DEFAULT_DESIGN_SECONDS[isShort ? 'short' : 'long'];
  const parts = isShort ? 1 : Math.min(LIMITS.maxThreads, Math.max(2, Math.ceil(maxSeconds / LONGEST_DESIGN_PART)));
  const name = onLattice(
    `Designs for ${nameOfChain(fold, 'fold', beads)}${weight === null ? '' : `, weight ${weight}`}`,
    lattice,
  );
  return { name, settings: { kind: 'design', lattice, fold, weight, seed, parts, secondsAPart: maxSeconds / parts } };
}

function settleCensus({ lattice, length }: RequestOf<'census'>): Settled {
  const most = MAX_CENSUS_LENGTH[lattice];
  if (length < LIMITS.minLength || length > most) {
    throw badInput(
      `A census on the ${lattice} lattice takes ${LIMITS.minLength} to ${most} beads, so ${length} is out of reach.`,
      { field: 'length' },
    );
  }
  return { name: onLattice(`Census of ${length} beads`, lattice), settings: { kind: 'census', lattice, length } };
}

function settleRanking(store: Store, id: number): Settled {
  const { name, settings } = getAnalysis(store, id);
  const { designs } = designResult(store, id);
  if (designs.length === 0) throw badInput('There are no designs to rank.');
  return {
    name: shortened(`${name}: folding temperatures`, LIMITS.maxNameLength),
    settings: rankingSettings(settings.lattice, designs),
  };
}

/** Checks a request and settles everything that it leaves open. */
export function settleAnalysis(store: Store, input: AnalysisRequest): Settled {
  const request = parseInput(analysisRequestSchema, input);
  if (request.kind === 'ranking') return settleRanking(store, request.designs);
  const { name, settings } =
    request.kind === 'thermo'
      ? settleThermo(store, request)
      : request.kind === 'design'
        ? settleDesign(request)
        : settleCensus(request);
  return { name: request.name ?? shortened(name, LIMITS.maxNameLength), settings };
}
