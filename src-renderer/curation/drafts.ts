import { defineStore } from 'pinia';
import { reactive, watch } from 'vue';
import type { EntryField } from '#shared/api/library.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { messageOf } from '#shared/errors.ts';
import { call } from '../api/call.ts';
import { useKeptDrafts } from '../api/kept-drafts.ts';
import { usePulse } from '../api/pulse.ts';
import { notifyError } from '../controls/feedback.ts';

const TYPING_PAUSE_MS = 500;
const KEPT = 'entry ';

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

/** Names, notes and citations as they are typed. A draft outlives its field and the window, until it is saved. */
export const useDrafts = defineStore('drafts', () => {
  const byKey = reactive(new Map<string, Draft>());
  const kept = useKeptDrafts();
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

  /** The workspace that the drafts were typed in, and the keys under which they are kept for it. */
  let workspace: string | null = null;
  let keptKeys: string[] = [];

  function keepUnsaved(): void {
    if (workspace === null || workspace !== kept.workspace) return;
    const unsaved = new Map([...byKey].filter(([, draft]) => draft.unsaved));
    for (const key of new Set([...keptKeys, ...unsaved.keys()])) kept.keep(KEPT + key, unsaved.get(key) ?? null);
    keptKeys = [...unsaved.keys()];
  }

  function restore(opened: string | null): void {
    if (opened === null) return;
    if (workspace !== null && workspace !== opened) byKey.clear();
    const earlier = kept.kept<Draft>(KEPT).map((draft) => [draftKey(draft.solution, draft.field), draft] as const);
    for (const [key, draft] of earlier) if (!byKey.has(key)) byKey.set(key, draft);
    [workspace, keptKeys] = [opened, earlier.map(([key]) => key)];
    flush();
  }

  watch(byKey, keepUnsaved);
  watch(() => kept.workspace, restore, { immediate: true });

  return { byKey, edit, flush };
});
