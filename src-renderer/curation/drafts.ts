import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { reactive } from 'vue';
import type { EntryField } from '#shared/api/library.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { messageOf } from '#shared/errors.ts';
import { call } from '../api/call.ts';
import { usePulse } from '../api/pulse.ts';
import { notifyError } from '../controls/feedback.ts';

const TYPING_PAUSE_MS = 500;

export interface Draft {
  solution: FoldFigure;
  field: EntryField;
  text: string;
  /** What the workspace held when we last looked. A save is refused if that has changed. */
  was: string;
  unsaved: boolean;
  error: string | null;
}

export function draftKey({ lattice, sequence, fold }: FoldFigure, field: EntryField): string {
  return `${field} ${lattice} ${sequence}.${fold}`;
}

/** Names, notes and citations as they are typed. A draft outlives its field, so a failed save loses nothing. */
export const useDrafts = defineStore('drafts', () => {
  const byKey = reactive(new Map<string, Draft>());
  let timer: number | undefined;
  let saving = Promise.resolve();

  async function save(draft: Draft): Promise<void> {
    const { solution, field, text, was } = draft;
    try {
      draft.was = (await call('library.write', { solution, field, text, was })).text;
      [draft.unsaved, draft.error] = [draft.text !== text, null];
      void usePulse().refresh();
    } catch (error) {
      if (draft.error === null)
        notifyError(`The ${field} was not saved. What you typed is kept with its solution. ${messageOf(error)}`);
      draft.error = messageOf(error);
    }
  }

  /** One save at a time, since each must know what the last one stored. */
  function flush(): void {
    clearTimeout(timer);
    saving = saving.then(async () => {
      for (const draft of byKey.values()) if (draft.unsaved) await save(draft);
    });
  }

  function edit(solution: FoldFigure, field: EntryField, text: string, stored: string): void {
    const key = draftKey(solution, field);
    const draft = byKey.get(key);
    if (draft) Object.assign(draft, { text, unsaved: true });
    else byKey.set(key, { solution, field, text, was: stored, unsaved: true, error: null });
    clearTimeout(timer);
    timer = window.setTimeout(flush, TYPING_PAUSE_MS);
  }

  useEventListener('beforeunload', (event) => {
    if (![...byKey.values()].some(({ unsaved }) => unsaved)) return;
    flush();
    event.preventDefault();
  });

  return { byKey, edit, flush };
});
