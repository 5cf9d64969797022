import { onScopeDispose, ref, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import { failureReply, type InputOf, type MethodName, type OutputOf, type Reply } from '#shared/api/contract.ts';
import type { ErrorData } from '#shared/errors.ts';
import { Asker, type Outcome } from './asker.ts';
import { ConnectionError, transport } from './call.ts';
import { usePulse } from './pulse.ts';

export interface Query<Output> {
  /** Undefined until the first answer. It is replaced only when the answer differs. */
  data: ShallowRef<Output | undefined>;
  error: ShallowRef<ErrorData | null>;
  /** True while the present input has no answer yet, and not while an answer is only being refreshed. */
  loading: Ref<boolean>;
  refresh(): void;
}

export interface QueryOptions {
  /** Keeps showing the last input's answer until the new one comes, as suits a filter or a page. */
  keepPrevious?: boolean;
  /** False for an answer that does not depend on what the workspace holds. */
  live?: boolean;
}

/** Asks whenever the input or the workspace changes. While the input is null, it asks nothing. */
export function useQuery<Name extends MethodName>(
  method: Name,
  input: () => InputOf<Name> | null = () => ({}) as InputOf<Name>,
  { keepPrevious = false, live = true }: QueryOptions = {},
): Query<OutputOf<Name>> {
  const pulse = usePulse();
  const data = shallowRef<OutputOf<Name>>();
  const error = shallowRef<ErrorData | null>(null);
  const loading = ref(false);
  let shownReply: string | null = null;

  function show(outcome: Outcome<string>): void {
    // The frame reports a lost connection, and what is on screen stays until it is back.
    if ('error' in outcome && outcome.error instanceof ConnectionError) return;
    loading.value = false;
    const text = 'error' in outcome ? failureReply(outcome.error) : outcome.answer;
    if (text === shownReply) return;
    shownReply = text;
    const reply = JSON.parse(text) as Reply;
    data.value = reply.ok ? (reply.value as OutputOf<Name>) : undefined;
    error.value = reply.ok ? null : reply.error;
  }

  const asker = new Asker((question) => transport(method, question), show);

  function start(question: string | null, keep: boolean): void {
    if (!keep || question === null) [data.value, error.value, shownReply] = [undefined, null, null];
    loading.value = question !== null;
    asker.change(question);
  }

  function currentQuestion(): string | null {
    const value = input();
    return value === null ? null : JSON.stringify(value);
  }

  watch(currentQuestion, (question) => start(question, keepPrevious), { immediate: true });
  watch(
    () => [pulse.file, pulse.urgency, pulse.revision] as const,
    ([file, urgency], [oldFile, oldUrgency]) => {
      if (oldFile !== null && file !== oldFile) start(currentQuestion(), false);
      else if (urgency !== oldUrgency && (live || loading.value)) asker.askNow();
      else if (live) asker.askSoon();
    },
  );
  onScopeDispose(() => asker.change(null));

  return { data, error, loading, refresh: () => asker.askNow() };
}
