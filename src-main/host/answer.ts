import { contract, failureReply, type MethodName, type Reply } from '#shared/api/contract.ts';
import { parseInput } from '#shared/schemas.ts';
import { badInput } from '#shared/errors.ts';
import { explainSqliteError } from '../store/store-errors.ts';
import type { Store } from '../store/store.ts';
import type { Workbench } from '../services/workbench.ts';
import { handlers } from './handlers/all.ts';

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw badInput('The request is not JSON.');
  }
}

/** Validates and carries out one call. Commands need the whole workbench; queries need only its store. */
export async function answer(
  context: Workbench | { store: Store },
  method: MethodName,
  inputJson: string,
): Promise<string> {
  const { store } = context;
  const { kind, input: schema } = contract[method];
  const handle = handlers[method] as (context: unknown, input: unknown) => unknown;
  try {
    const input = parseInput(schema, parseJson(inputJson));
    // A transaction may not return a promise, so the list hides it.
    const [result] = kind === 'query' ? store.read(() => [handle(store, input)]) : [handle(context, input)];
    const value = await result;
    return JSON.stringify({ ok: true, value: value ?? null } satisfies Reply);
  } catch (error) {
    return failureReply(explainSqliteError(error, store.file));
  }
}
