import { computed, type ComputedRef, type WritableComputedRef } from 'vue';
import type { Experiment } from '#shared/studies/experiment.ts';
import { LIMITS } from '#shared/limits.ts';
import { useQuery } from '../../api/use-query.ts';
import { useAddress } from '../address.ts';

export interface Selection {
  /** Undefined until they are known. */
  all: ComputedRef<Experiment[] | undefined>;
  /** In the order of choosing, which is that of the rows and columns. */
  chosen: WritableComputedRef<number[]>;
  /** Of those asked for, how many no longer exist, and how many are past the limit. */
  dropped: ComputedRef<{ missing: number; surplus: number }>;
}

/** The experiments that `?experiments=1,2` or `?study=1` names. */
export function useSelection(isNeeded: () => boolean): Selection {
  const address = useAddress();
  const { data } = useQuery('experiments.list', () => (isNeeded() ? {} : null));
  const asked = computed(() => {
    const listed = address.text('experiments')?.split(',').filter(Boolean).map(Number);
    const inStudy = data.value?.filter(({ study }) => study === Number(address.text('study')));
    return [...new Set(listed ?? inStudy?.map(({ experiment }) => experiment))];
  });
  const existing = computed(() => {
    const ids = new Set(data.value?.map(({ experiment }) => experiment));
    return asked.value.filter((id) => ids.has(id));
  });
  const chosen = computed({
    get: () => existing.value.slice(0, LIMITS.maxCompared),
    set: (ids) => address.change({ view: 'runs', experiments: ids.join(','), study: undefined }),
  });
  const dropped = computed(() => ({
    missing: asked.value.length - existing.value.length,
    surplus: existing.value.length - chosen.value.length,
  }));
  return { all: computed(() => data.value), chosen, dropped };
}
