import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { usePulse } from '../../api/pulse.ts';

/** What is ticked on the Instances screen, and the set on show. Both outlast a visit to another screen. */
export const useTicks = defineStore('instance-ticks', () => {
  const pulse = usePulse();
  const names = shallowRef<readonly string[]>([]);
  const set = ref<string | null>(null);
  watch(
    () => pulse.file,
    (_, before) => before !== null && ([names.value, set.value] = [[], null]),
  );
  return { names, set };
});
