import { z } from 'zod';
import type { LatticeName } from '../lattice/lattice.ts';
import { LIMITS } from '../limits.ts';
import { command, query } from './method.ts';
import { latticeSchema, nameSchema } from '../schemas.ts';

const ownInstanceSchema = z.object({
  name: nameSchema,
  lattice: latticeSchema,
  sequence: z.string(),
  /** In turn digits. As work in progress, it may be infeasible. */
  fold: z.string().nullable().default(null),
  /** Where it came from, such as the scheme that reduced its amino acids. */
  note: z.string().max(LIMITS.maxNoteLength, `A note has at most ${LIMITS.maxNoteLength} characters.`).default(''),
});
export type OwnInstance = z.output<typeof ownInstanceSchema>;

export interface ReferenceFacts {
  bestKnownEnergy: number;
  /** According to the literature. */
  provenOptimal: boolean;
  source: string;
  /** Who found the instance's `fold`. */
  foldSource: string | null;
}

/** A named sequence. Its name, in any letter case, is what identifies it. */
export interface Instance {
  name: string;
  lattice: LatticeName;
  sequence: string;
  fold: string | null;
  note: string;
  /** Null for the user's own. */
  reference: ReferenceFacts | null;
}

export interface InstanceList {
  /** The user's own in order of name, and then the bundled ones. */
  instances: Instance[];
  /** How many of the user's own matched, but were past the limit. */
  more: number;
}

const named = z.object({ name: nameSchema });
const listRequest = z.object({
  /** Every word must occur in the name, lattice, sequence, note or source. */
  search: z.string().max(LIMITS.maxLength).default(''),
  limit: z.int().positive().default(1000),
});

export const instanceMethods = {
  'instances.list': query(listRequest).returns<InstanceList>(),
  'instances.get': query(named).returns<Instance>(),
  /** This name if no instance has it, or else the name with a number. */
  'instances.freeName': query(named).returns<string>(),
  'instances.create': command(ownInstanceSchema).returns<{ name: string }>(),
  'instances.update': command(ownInstanceSchema).returns<null>(),
  'instances.rename': command(named.extend({ newName: nameSchema })).returns<{ name: string }>(),
  'instances.delete': command(named).returns<null>(),
};
