import { z } from 'zod';
import { badInput } from './errors.ts';
import type { Problem } from './hp/problem.ts';
import { LATTICE_NAMES } from './lattice/lattice.ts';
import { LIMITS } from './limits.ts';
import { formatNumber } from './text.ts';

// The content security policy forbids eval, and zod's probe for it would be reported as a violation.
z.config({ jitless: true });

export function wholeNumber(what: string, min: number, max: number): z.ZodInt {
  const error = `${what} must be a whole number from ${formatNumber(min)} to ${formatNumber(max)}.`;
  return z.int({ error }).min(min, { error }).max(max, { error });
}

export const noInput = z.object({});
export const idSchema = z.int().positive();
export const latticeSchema = z.enum(LATTICE_NAMES);
export const nameSchema = z
  .string()
  .trim()
  .min(1, 'A name cannot be empty.')
  .max(LIMITS.maxNameLength, `A name has at most ${LIMITS.maxNameLength} characters.`);
/** On the machine where Sawfold runs, which through a tunnel is not the browser's. */
export const pathSchema = z.string().min(1, 'A path cannot be empty.').max(4096);
export const seedSchema = wholeNumber('The seed', 0, LIMITS.maxSeed);

const weight = z.int('The weight must be a whole number.');

/** Checks the shape only. `checkProblem` checks the meaning. */
export const problemSchema = z.discriminatedUnion('plan', [
  z.object({ plan: z.literal('A'), lattice: latticeSchema, sequence: z.string() }),
  z.object({ plan: z.literal('B'), lattice: latticeSchema, fold: z.string(), weight }),
  z.object({
    plan: z.literal('C'),
    lattice: latticeSchema,
    length: z.int('The length must be a whole number.'),
    weight,
  }),
]) satisfies z.ZodType<Problem>;

/** Parses, or throws the first fault as bad input that names its field. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const field = path.findLast((part) => typeof part === 'string');
  // Our own messages are sentences that name their subject. zod's are not, and need the field in front.
  throw badInput(message.endsWith('.') || !field ? message : `${field}: ${message}`, { field });
}
