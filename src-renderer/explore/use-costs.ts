import { ref, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import type { Landscape } from '#shared/explore/landscape.ts';
import { costOfStart, SEARCH_NAMES, type SearchCost, type SearchName } from '#shared/explore/searches.ts';

const SLICE_MS = 20;
const SEED = 1;

export interface Costs {
  landscape: Landscape;
  searches: { name: SearchName; costs: SearchCost[] }[];
}

/** Runs every search from many random starts, in slices that leave the window free. */
export function useCosts(
  landscape: Ref<Landscape>,
  starts: Ref<number>,
): { costs: ShallowRef<Costs | null>; startsDone: Ref<number> } {
  const costs = shallowRef<Costs | null>(null);
  const startsDone = ref(0);

  watch(
    [landscape, starts],
    ([searched, count], _, onCleanup) => {
      const searches = SEARCH_NAMES.map((name): Costs['searches'][number] => ({ name, costs: [] }));
      let [done, timer] = [0, setTimeout(work)];
      startsDone.value = 0;
      onCleanup(() => clearTimeout(timer));

      function work(): void {
        for (const deadline = performance.now() + SLICE_MS; done < count && performance.now() < deadline; done++) {
          for (const search of searches) search.costs.push(costOfStart(searched, search.name, SEED, done));
        }
        startsDone.value = done;
        if (done < count) timer = setTimeout(work);
        else costs.value = { landscape: searched, searches };
      }
    },
    { immediate: true },
  );
  return { costs, startsDone };
}
