import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { notifyError } from '../controls/feedback.ts';
import { call, ConnectionError } from './call.ts';
import { usePulse } from './pulse.ts';

const PAUSE_MS = 200;
const RETRY_MS = 3000;

/** Keeps what is typed and not saved outside the page, for each workspace, so that it outlives a reload or a crash. */
export const useKeptDrafts = defineStore('kept-drafts', () => {
  const pulse = usePulse();
  /** JSON by key. */
  const loaded = shallowRef<{ workspace: string; values: Map<string, string> } | null>(null);
  const unsent = new Map<string, { workspace: string; key: string; json: string }>();
  let [isSending, hasFailed] = [false, false];

  async function load(workspace: string | null): Promise<void> {
    if (workspace === null) return;
    const drafts = await call('drafts.list', { workspace }).catch((error: unknown) => void notifyError(error));
    const values = new Map(drafts?.map(({ key, value }) => [key, JSON.stringify(value)]));
    if (workspace === pulse.file) loaded.value = { workspace, values };
  }

  async function send(): Promise<void> {
    isSending = true;
    try {
      for (const [id, draft] of [...unsent]) {
        await call('drafts.keep', { workspace: draft.workspace, key: draft.key, value: JSON.parse(draft.json) });
        if (unsent.get(id) === draft) unsent.delete(id);
      }
      hasFailed = false;
    } catch (error) {
      if (!hasFailed && !(error instanceof ConnectionError)) notifyError(error);
      hasFailed = true;
    }
    isSending = unsent.size > 0;
    if (isSending) window.setTimeout(send, hasFailed ? RETRY_MS : PAUSE_MS);
  }

  /** Null drops it. */
  function keep(key: string, value: object | null): void {
    const [workspace, json] = [pulse.file, JSON.stringify(value)];
    if (workspace === null) return;
    const values = loaded.value?.workspace === workspace ? loaded.value.values : null;
    if (values && (values.get(key) ?? 'null') === json) return;
    values?.set(key, json);
    unsent.set(JSON.stringify([workspace, key]), { workspace, key, json });
    if (!isSending) void send();
  }

  /** This workspace's drafts whose keys start so. */
  function kept<Value>(prefix: string): Value[] {
    const values = loaded.value?.workspace === pulse.file ? [...loaded.value.values] : [];
    return values
      .filter(([key, json]) => key.startsWith(prefix) && json !== 'null')
      .map(([, json]) => JSON.parse(json));
  }

  watch(() => pulse.file, load, { immediate: true });
  useEventListener('beforeunload', (event) => unsent.size > 0 && event.preventDefault());

  /** The workspace whose drafts are at hand, which is null until the open one's are. */
  const workspace = computed(() => (loaded.value?.workspace === pulse.file ? pulse.file : null));
  return { workspace, keep, kept };
});
