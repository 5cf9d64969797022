import { z } from 'zod';
import type { Kinship, SolutionClass } from '../compare/verdict.ts';
import type { Problem } from '../hp/problem.ts';
import type { Solution } from '../hp/solution.ts';
import { LIMITS } from '../limits.ts';
import { query } from './method.ts';
import { idSchema, latticeSchema } from '../schemas.ts';

/** A solution, with whose it is. */
export interface CreditedSolution extends Solution {
  bbSize: number;
  /** `sawfold` is a fold that ships with the application, and is no publication. */
  origin: 'published' | 'sawfold' | 'workspace';
  /** Short, for a caption. */
  name: string;
  /** The citation, or how it was found. */
  credit: string;
}

/** The energy that a sequence's solutions are classed against. */
export interface Yardstick {
  energy: number;
  /** False where there is no reference, and the workspace's own best stands in. */
  published: boolean;
  source: string;
}

export interface ReferencedSolution extends CreditedSolution {
  /** How many of the workspace's runs ended with it, its mirror image or its reversal. */
  timesFound: number;
}

/** Solutions are counted up to mirror image and reversal. `shown` are the first few: lowest, then most compact. */
export interface SolutionCell<Shown = CreditedSolution> {
  count: number;
  shown: Shown[];
}

/** A row of the paper's Figure 8. */
export interface ReferenceRow {
  kinship: Kinship;
  /** The problem whose runs fill the row. */
  problem: Problem;
  /** No solution of that problem is lower, and why. */
  floor: { energy: number; reason: string };
  /** An exact count shows that every solution at the floor is among the referenced ones. */
  allReferenced: boolean;
  referenced: SolutionCell<ReferencedSolution>;
  /** How many of the referenced solutions the workspace's runs have found. Those are in no other cell. */
  same: number;
  cells: Record<Exclude<SolutionClass, 'same'>, SolutionCell>;
}

export interface ReferenceComparison {
  /** The bundled instance with this sequence. */
  instance: string | null;
  /** Null while there is neither a reference nor a solution for the sequence. */
  yardstick: Yardstick | null;
  /** The sequence itself, then other sequences of its length and weight. */
  rows: ReferenceRow[];
}

const CHOICE_SOURCES = ['references', 'library', 'workspace'] as const;
export type ChoiceSource = (typeof CHOICE_SOURCES)[number];

const chain = z.object({ lattice: latticeSchema, sequence: z.string() });

export const choiceRequestSchema = z.object({
  source: z.enum(CHOICE_SOURCES),
  /** Solutions of this sequence come first, then those of its length and weight, then those on its lattice. */
  like: chain.nullish(),
  /** Part of a name, citation or sequence. */
  search: z.string().trim().max(LIMITS.maxLength).default(''),
  /** Only what this experiment found. */
  experiment: idSchema.nullish(),
});

export const compareSolutionsMethods = {
  'compare.references': query(chain).returns<ReferenceComparison>(),
  'compare.choices': query(choiceRequestSchema).returns<{ choices: CreditedSolution[]; more: boolean }>(),
  /** Scores a fold, refuses an infeasible one, and says whose it is. */
  'compare.identify': query(chain.extend({ fold: z.string() })).returns<CreditedSolution>(),
};
