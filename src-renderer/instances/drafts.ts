// Edits outlive the editor, so that leaving an instance or the screen loses nothing.
import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, shallowReactive } from 'vue';
import { usePulse } from '../api/pulse.ts';
import { isSameFigure, type Chain } from './editing/chain.ts';
import type { History } from './editing/history.ts';

/** The query of the address that opens it. */
export type DraftAddress = Readonly<Record<string, string>>;

export interface Draft {
  address: DraftAddress;
  title: string;
  /** What it would be without its edits. */
  original: Chain;
  history: History;
}

export const useDrafts = defineStore('instance-drafts', () => {
  const pulse = usePulse();
  const drafts = shallowReactive(new Map<string, Draft & { file: string | null }>());
  const lastAddresses = new Map<string | null, DraftAddress | undefined>();
  const keyOf = (address: DraftAddress): string => JSON.stringify([pulse.file, address]);
  const unsavedAnywhere = computed(() =>
    [...drafts.values()].filter(({ original, history }) => !isSameFigure(original, history.present)),
  );

  useEventListener('beforeunload', (event) => unsavedAnywhere.value.length > 0 && event.preventDefault());

  return {
    unsaved: computed(() => unsavedAnywhere.value.filter(({ file }) => file === pulse.file)),
    find: (address: DraftAddress): Draft | undefined => drafts.get(keyOf(address)),
    keep: (draft: Draft): void => void drafts.set(keyOf(draft.address), { ...draft, file: pulse.file }),
    lastOpened: (): DraftAddress | undefined => lastAddresses.get(pulse.file),
    noteOpened: (address?: DraftAddress): void => void lastAddresses.set(pulse.file, address),
    drop: (address: DraftAddress): void => void drafts.delete(keyOf(address)),
  };
});
