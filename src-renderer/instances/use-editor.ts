import { computed, inject, provide, proxyRefs, ref, watch } from 'vue';
import { score, type Score } from '#shared/hp/energy.ts';
import type { Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { useDrafts, type Draft } from './drafts.ts';
import { isSameFigure, sitesOfChain, type Chain } from './editing/chain.ts';
import { chainBefore, edited, redone, startHistory, undone, type History } from './editing/history.ts';

export type Subject = Omit<Draft, 'history'>;

export interface Editor {
  readonly history: History;
  readonly chain: Chain;
  readonly sites: readonly Site[];
  readonly score: Score;
  readonly unsaved: boolean;
  /** The selected bead. */
  bead: number;
  edit(chain: Chain, gesture?: symbol): void;
  before(gesture: symbol): Chain;
  undo(): void;
  redo(): void;
}

const EDITOR = Symbol('editor');

export function provideEditor(subject: () => Subject): Editor {
  const drafts = useDrafts();
  const history = computed(() => drafts.find(subject().address)?.history ?? startHistory(subject().original));
  const chain = computed(() => history.value.present);
  const chosenBead = ref(0);
  const keep = (next: History): void => drafts.keep({ ...subject(), history: next });

  // When the stored instance changes, an editor with no edits of its own follows it.
  watch(
    () => subject().original,
    (original) => {
      const draft = drafts.find(subject().address);
      if (!draft || isSameFigure(draft.original, original)) return;
      keep(isSameFigure(draft.original, draft.history.present) ? edited(draft.history, original) : draft.history);
    },
    { immediate: true },
  );

  // Not `reactive`, which would wrap every site of a long chain in a proxy.
  const editor = proxyRefs({
    history,
    chain,
    sites: computed(() => sitesOfChain(chain.value)),
    score: computed(() => score(LATTICES[chain.value.lattice], chain.value)),
    unsaved: computed(() => !isSameFigure(chain.value, subject().original)),
    bead: computed({
      get: () => Math.max(0, Math.min(chosenBead.value, chain.value.fold.length)),
      set: (bead) => (chosenBead.value = bead),
    }),
    edit: (next: Chain, gesture?: symbol) => keep(edited(history.value, next, gesture)),
    before: (gesture: symbol) => chainBefore(history.value, gesture),
    undo: () => keep(undone(history.value)),
    redo: () => keep(redone(history.value)),
  });
  provide(EDITOR, editor);
  return editor;
}

/** The editor that a component is part of. */
export function useEditor(): Editor {
  return inject(EDITOR) as Editor;
}
