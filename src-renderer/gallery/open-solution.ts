import { ref, watch, type Ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { idInQuery } from './route-view.ts';

export interface OpenSolution {
  show: Ref<boolean>;
  /** Shows the dialog, for the solution at this position. */
  showAt(position: number): void;
}

/** An open solution is a step in the history, as `solution=`: Back closes it, and a return to that step calls `reopen`. */
export function useOpenSolution(reopen: (position: number) => unknown): OpenSolution {
  const [route, router] = [useRoute(), useRouter()];
  const { path } = route;
  const show = ref(false);
  let shownAt = 0;
  let isMoving = false;

  function stepBack(): Promise<void> {
    return new Promise((resolve) => {
      const stop = router.afterEach(() => resolve(stop()));
      router.back();
    });
  }

  /** Brings the address in step with the dialog, one move at a time. */
  async function followDialog(): Promise<void> {
    const solution = show.value ? String(shownAt + 1) : undefined;
    if (isMoving || route.path !== path || route.query.solution === solution) return;
    const to = router.resolve({ query: { ...route.query, solution } });
    isMoving = true;
    let failure: unknown;
    if (!solution && router.options.history.state.back === to.fullPath) await stepBack();
    else failure = await (route.query.solution ? router.replace(to) : router.push(to));
    isMoving = false;
    if (!failure) await followDialog();
  }

  function followAddress(): void {
    if (isMoving) return;
    const number = route.path === path ? idInQuery(route.query.solution) : null;
    if (number === null) show.value = false;
    else if (!show.value) reopen(number - 1);
  }

  watch(show, followDialog);
  watch(() => route.query.solution, followAddress, { flush: 'sync' });
  void Promise.resolve().then(followAddress);

  return {
    show,
    showAt(position) {
      [shownAt, show.value] = [position, true];
      void followDialog();
    },
  };
}
