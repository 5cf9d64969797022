import { onScopeDispose, ref, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import { stepsPerPage, type WalkOverview, type WalkSettings, type WalkStep } from '#shared/api/walks.ts';
import { toErrorData, type ErrorData } from '#shared/errors.ts';
import { problemLength } from '#shared/hp/problem.ts';
import { call } from '../api/call.ts';

const KEPT_PAGES = 8;

export interface Replay {
  overview: ShallowRef<WalkOverview | null>;
  /** The step that the user wants. */
  wanted: Ref<number>;
  /** The step on screen and its page, which trail the wanted one while its page is on its way. */
  shown: ShallowRef<{ step: WalkStep; page: WalkStep[] } | null>;
  error: ShallowRef<ErrorData | null>;
}

/** Follows one walk for as long as the calling component lives, holding only its outline and a few pages. */
export function useReplay(walk: WalkSettings, onEnd: (overview: WalkOverview) => void): Replay {
  const replay: Replay = {
    overview: shallowRef(null),
    wanted: ref(0),
    shown: shallowRef(null),
    error: shallowRef(null),
  };
  const { overview, wanted, shown, error } = replay;
  const pageLength = stepsPerPage(problemLength(walk.problem));
  const pages = new Map<number, WalkStep[]>();
  let [alive, catchingUp] = [true, false];

  async function pageAt(page: number): Promise<WalkStep[]> {
    const steps = pages.get(page) ?? (await call('walks.page', { walk, page }));
    pages.set(page, steps);
    for (const stale of [...pages.keys()].slice(0, -KEPT_PAGES)) pages.delete(stale);
    return steps;
  }

  /** One request at a time, always for the latest wish, so that scrubbing never builds a queue. */
  async function catchUp(): Promise<void> {
    if (catchingUp) return;
    catchingUp = true;
    try {
      while (alive && shown.value?.step.step !== wanted.value) {
        const step = wanted.value;
        const page = await pageAt(Math.floor(step / pageLength));
        shown.value = { step: page[step % pageLength], page };
      }
    } finally {
      catchingUp = false;
    }
  }

  async function outline(): Promise<void> {
    while (alive && !overview.value?.stop) overview.value = await call('walks.overview', { walk });
    if (alive && overview.value) onEnd(overview.value);
  }

  function load(): void {
    error.value = null;
    catchUp().catch(fail);
  }

  function fail(failure: unknown): void {
    error.value = toErrorData(failure);
  }

  watch(wanted, load, { immediate: true });
  outline().catch(fail);
  onScopeDispose(() => (alive = false));
  return replay;
}
