import { ref, watch, type Ref } from 'vue';
import { useKeptDrafts } from '../../api/kept-drafts.ts';
import { defaultDraft, type Draft } from './draft.ts';

const KEY = 'set-up';

export interface KeptForm {
  draft: Ref<Draft>;
  isRestored: Ref<boolean>;
  startAfresh(): void;
  /** For a form that has served its purpose. */
  forget(): void;
}

/** The form that was last edited comes back, unless this one has another `origin` to be filled in from. */
export function useKeptForm(initial: Draft, origin: string): KeptForm {
  const drafts = useKeptDrafts();
  const untouched = JSON.stringify(initial);
  const earlier = drafts.kept<{ origin: string; draft: Draft }>(KEY).find((one) => [one.origin, ''].includes(origin));
  const draft = ref<Draft>(earlier ? { ...defaultDraft(), ...earlier.draft } : JSON.parse(untouched));
  const isRestored = ref(earlier !== undefined);
  const forget = (): void => drafts.keep(KEY, null);

  watch(
    () => JSON.stringify(draft.value),
    (typed) => (typed === untouched ? forget() : drafts.keep(KEY, { origin, draft: draft.value })),
  );

  function startAfresh(): void {
    [draft.value, isRestored.value] = [JSON.parse(untouched) as Draft, false];
    forget();
  }

  return { draft, isRestored, startAfresh, forget };
}
