<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Instance } from '#shared/api/instances.ts';
import { counted, energyText } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import TextField from '../../controls/TextField.vue';
import ChoiceList from './ChoiceList.vue';
import type { ChosenInstance } from './draft.ts';

const MOST_OWN_LISTED = 200;

defineProps<{ multiple: boolean; error?: string }>();
const chosen = defineModel<ChosenInstance[]>({ required: true });

const search = ref('');
const list = useQuery('instances.list', () => ({ search: search.value, limit: MOST_OWN_LISTED }), {
  keepPrevious: true,
});
const instances = computed(() => list.data.value?.instances ?? []);

function detailOf({ lattice, sequence, reference }: Instance): string {
  const origin = reference ? `best known ${energyText(reference.bestKnownEnergy)}` : 'your own';
  return `${counted(sequence.length, 'bead')}, ${lattice}, ${origin}`;
}

const options = computed(() =>
  instances.value.map((one) => ({ value: one.name, label: one.name, detail: detailOf(one) })),
);
const names = computed({
  get: () => chosen.value.map(({ name }) => name),
  set(wanted) {
    // Those chosen before may be hidden by the search.
    const known = [...chosen.value, ...instances.value];
    chosen.value = wanted.flatMap((name) => known.find((one) => one.name === name) ?? []);
  },
});

watch(
  instances,
  (listed) => {
    if (chosen.value.length === 0) chosen.value = listed.filter(({ reference }) => reference).slice(0, 1);
  },
  { once: true },
);
</script>

<template>
  <ChoiceList
    v-model="names"
    class="instances"
    :label="multiple ? `Instances (${chosen.length} chosen)` : 'Instance'"
    :options
    :multiple
    :max-height="190"
    :error="list.error.value?.message ?? (list.data.value && error)"
  >
    <TextField
      v-model="search"
      label="Search instances"
      placeholder="Search"
      type="search"
      hide-label
      @keydown.enter.prevent
    />
  </ChoiceList>
  <p v-if="list.data.value?.more" class="muted small">
    Search to reach {{ counted(list.data.value.more, 'more instance') }}.
  </p>
</template>

<style scoped>
.instances {
  --name-width: 45%;
}
</style>
