import { computed, ref, shallowRef, watch, type Ref, type ShallowRef, type WritableComputedRef } from 'vue';
import type { Chain } from './editing/chain.ts';
import type { Typed } from './editing/typing.ts';
import { useEditor } from './use-editor.ts';

export interface TypedText {
  text: WritableComputedRef<string>;
  /** What came of the typed text. Null while the field shows the chain's own. */
  typed: ShallowRef<Typed | null>;
  error: Readonly<Ref<string | null>>;
  /** Reads the typed text again, after a change in how to read it. */
  reread(): void;
  /** Shows the chain's own text again. */
  reset(): void;
}

/** A field that keeps what was typed, read or not, until its part of the chain is changed by other means. */
export function useTypedText(write: (chain: Chain) => string, read: (chain: Chain, text: string) => Typed): TypedText {
  const editor = useEditor();
  const entered = ref<string | null>(null);
  const typed = shallowRef<Typed | null>(null);
  let gesture = Symbol();

  function enter(text: string): void {
    entered.value = text;
    // From before this spell of typing, so that deleting letters and typing them again does not cost the fold.
    typed.value = read(editor.before(gesture), text);
    if (typed.value.chain) editor.edit(typed.value.chain, gesture);
  }

  function reset(): void {
    [entered.value, typed.value, gesture] = [null, null, Symbol()];
  }

  const reread = (): void => void (entered.value !== null && enter(entered.value));

  watch(
    () => editor.chain,
    (chain, last) => {
      if (chain === typed.value?.chain) return;
      const isWaiting = typed.value?.chain === null;
      const mayFitNow = chain.lattice !== last.lattice || chain.sequence.length !== last.sequence.length;
      if (isWaiting && mayFitNow) reread();
      else if (mayFitNow || write(chain) !== write(last)) reset();
    },
  );

  return {
    text: computed({ get: () => entered.value ?? write(editor.chain), set: enter }),
    typed,
    error: computed(() => (typed.value && typed.value.reading.kind !== 'read' ? typed.value.reading.message : null)),
    reread,
    reset,
  };
}
