import { ref, shallowRef, type Ref, type ShallowRef } from 'vue';
import type { InputOf, MethodName, OutputOf } from '#shared/api/contract.ts';
import { toErrorData, type ErrorData } from '#shared/errors.ts';
import { notifyError } from '../controls/feedback.ts';
import { call } from './call.ts';
import { usePulse } from './pulse.ts';

async function callAndRefresh<Name extends MethodName>(method: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
  const output = await call(method, input);
  void usePulse().refresh();
  return output;
}

/** Carries out a command and refreshes every query. If it fails, the user is told why and the result is undefined. */
export async function runCommand<Name extends MethodName>(
  method: Name,
  input: InputOf<Name>,
): Promise<OutputOf<Name> | undefined> {
  return callAndRefresh(method, input).catch((error: unknown) => void notifyError(error));
}

export interface Command<Name extends MethodName> {
  /** Undefined if it failed, or if the last call is still under way. */
  run(input: InputOf<Name>): Promise<OutputOf<Name> | undefined>;
  busy: Ref<boolean>;
  error: ShallowRef<ErrorData | null>;
}

/** For a form, which shows the error itself, beside the field that it names. */
export function useCommand<Name extends MethodName>(method: Name): Command<Name> {
  const busy = ref(false);
  const error = shallowRef<ErrorData | null>(null);

  async function run(input: InputOf<Name>): Promise<OutputOf<Name> | undefined> {
    if (busy.value) return undefined;
    [busy.value, error.value] = [true, null];
    try {
      return await callAndRefresh(method, input);
    } catch (failure) {
      error.value = toErrorData(failure);
      return undefined;
    } finally {
      busy.value = false;
    }
  }

  return { run, busy, error };
}
