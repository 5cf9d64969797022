import { computed, type Ref, type WritableComputedRef } from 'vue';

/** One part of an object, for `v-model`. Setting it replaces the whole. */
export function partOf<Whole, Key extends keyof Whole>(whole: Ref<Whole>, key: Key): WritableComputedRef<Whole[Key]> {
  return computed({ get: () => whole.value[key], set: (part) => (whole.value = { ...whole.value, [key]: part }) });
}
