import type { z } from 'zod';

/**
 * A `query` only reads the store, and runs on a reading thread. A `command` runs on the one thread that writes and
 * owns the queue. So a slow question never holds up solving, storing or the window.
 */
export type MethodKind = 'query' | 'command';

export interface Method<Kind extends MethodKind = MethodKind, Input extends z.ZodType = z.ZodType, Output = unknown> {
  kind: Kind;
  input: Input;
  /** Carries the result's type, and is never set. Results must survive JSON: no Infinity, Map or typed array. */
  output?: Output;
}

interface Declaration<Kind extends MethodKind, Input extends z.ZodType> {
  returns<Output>(): Method<Kind, Input, Output>;
}

export function query<Input extends z.ZodType>(input: Input): Declaration<'query', Input> {
  return { returns: () => ({ kind: 'query', input }) };
}

export function command<Input extends z.ZodType>(input: Input): Declaration<'command', Input> {
  return { returns: () => ({ kind: 'command', input }) };
}
