import { shallowRef, watch, type ShallowRef } from 'vue';
import type { View } from '#shared/api/gallery.ts';
import { call } from '../api/call.ts';
import { notifyError } from '../controls/feedback.ts';

export interface Selection {
  ids: ShallowRef<ReadonlySet<number>>;
  toggle(id: number, position: number): void;
  /** Selects from the last tile that was toggled up to this one. */
  extendTo(position: number): Promise<void>;
  selectAll(): Promise<void>;
  clear(): void;
}

/** Never holds a solution that the view does not show, so that no action reaches what the user cannot see. */
export function useSelection(view: () => View, total: () => number | undefined): Selection {
  const ids = shallowRef<ReadonlySet<number>>(new Set());
  /** Where a range starts, and what was selected before it. */
  let anchor: { position: number; before: ReadonlySet<number> } | null = null;
  let changes = 0;

  function set(chosen: Iterable<number>): void {
    changes++;
    ids.value = new Set(chosen);
  }

  async function setFromView(
    range: { from?: number; limit?: number },
    choose: (shown: number[]) => number[],
  ): Promise<void> {
    const thisChange = ++changes;
    const shown = await call('gallery.ids', { ...view(), ...range }).catch(notifyError);
    if (shown && thisChange === changes) set(choose(shown));
  }

  function clear(): void {
    anchor = null;
    set([]);
  }

  watch(() => JSON.stringify([view().scope, view().level, view().withCensored, view().filter]), clear);
  watch(
    () => JSON.stringify(view()),
    () => (anchor = null),
  );
  watch(total, (now = 0, before = 0) => {
    if (now < before && ids.value.size > 0) void setFromView({}, (shown) => shown.filter((id) => ids.value.has(id)));
  });

  return {
    ids,
    clear,
    toggle(id, position) {
      set(ids.value.has(id) ? [...ids.value].filter((other) => other !== id) : [...ids.value, id]);
      anchor = { position, before: ids.value };
    },
    extendTo(position) {
      const { position: start, before } = (anchor ??= { position, before: ids.value });
      const range = { from: Math.min(start, position), limit: Math.abs(start - position) + 1 };
      return setFromView(range, (shown) => [...before, ...shown]);
    },
    selectAll: () => setFromView({}, (shown) => shown),
  };
}
