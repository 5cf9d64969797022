// Edits outlive the editor, so that leaving an instance or the screen, or a crash, loses nothing.
import { defineStore } from 'pinia';
import { computed, shallowReactive, watch } from 'vue';
import { useKeptDrafts } from '../api/kept-drafts.ts';
import { usePulse } from '../api/pulse.ts';
import { isSameFigure, type Chain } from './editing/chain.ts';
import { edited, startHistory, type History } from './editing/history.ts';

/** The query of the address that opens it. */
export type DraftAddress = Readonly<Record<string, string>>;

export interface Draft {
  address: DraftAddress;
  title: string;
  /** What it would be without its edits. */
  original: Chain;
  history: History;
}

const KEPT = 'instance ';

/** Of its history, only the last state outlives the window. */
type Kept = Omit<Draft, 'history'> & { present: Chain };

const isUnsaved = ({ original, history }: Draft): boolean => !isSameFigure(original, history.present);

export const useDrafts = defineStore('instance-drafts', () => {
  const pulse = usePulse();
  const drafts = shallowReactive(new Map<string, Draft & { file: string | null }>());
  const lastAddresses = new Map<string | null, DraftAddress | undefined>();
  const keyOf = (address: DraftAddress): string => JSON.stringify([pulse.file, address]);
  const kept = useKeptDrafts();

  function keep(draft: Draft): void {
    const { address, title, original, history } = draft;
    drafts.set(keyOf(address), { ...draft, file: pulse.file });
    const lasting: Kept = { address, title, original, present: history.present };
    kept.keep(KEPT + JSON.stringify(address), isUnsaved(draft) ? lasting : null);
  }

  function drop(address: DraftAddress): void {
    drafts.delete(keyOf(address));
    kept.keep(KEPT + JSON.stringify(address), null);
  }

  function restore(): void {
    for (const { present, ...draft } of kept.kept<Kept>(KEPT)) {
      if (!drafts.has(keyOf(draft.address))) keep({ ...draft, history: edited(startHistory(draft.original), present) });
    }
  }

  watch(() => kept.workspace, restore, { immediate: true });

  return {
    unsaved: computed(() => [...drafts.values()].filter((draft) => draft.file === pulse.file && isUnsaved(draft))),
    find: (address: DraftAddress): Draft | undefined => drafts.get(keyOf(address)),
    keep,
    lastOpened: (): DraftAddress | undefined => lastAddresses.get(pulse.file),
    noteOpened: (address?: DraftAddress): void => void lastAddresses.set(pulse.file, address),
    drop,
  };
});
