<script setup lang="ts">
import { computed, markRaw, shallowRef, watch } from 'vue';
import type { ListedInstance } from '#shared/api/instances.ts';
import { counted, energyText, formatNumber } from '#shared/text.ts';
import { call } from '../../api/call.ts';
import { notifyError } from '../../controls/feedback.ts';
import PushButton from '../../controls/PushButton.vue';
import TextField from '../../controls/TextField.vue';
import { useInstanceChoice } from '../../instances/list/instance-choice.ts';
import SetField from '../../instances/list/SetField.vue';
import TickBar from '../../instances/list/TickBar.vue';
import ChoiceList from './ChoiceList.vue';
import type { ChosenInstance } from './draft.ts';

const { multiple } = defineProps<{ multiple: boolean; error?: string }>();
const chosen = defineModel<ChosenInstance[]>({ required: true });

/** Ahead of `chosen` while the sequences of newly ticked instances are being fetched. */
const awaited = shallowRef<readonly string[] | null>(null);
const names = computed({ get: () => awaited.value ?? chosen.value.map(({ name }) => name), set: choose });
const choice = useInstanceChoice(names);
const instances = computed(() => choice.list?.instances ?? []);

async function choose(wanted: readonly string[]): Promise<void> {
  const known = new Map([...chosen.value, ...instances.value].map((one) => [one.name, one]));
  const missing = wanted.filter((name) => !known.has(name));
  awaited.value = wanted;
  if (missing.length > 0) {
    const fetched = await call('instances.list', { names: missing, limit: missing.length }).catch(notifyError);
    if (awaited.value !== wanted) return;
    for (const one of fetched?.instances ?? []) known.set(one.name, one);
  }
  const found = wanted.flatMap((name) => known.get(name) ?? []);
  // There may be thousands, which need not each be watched.
  chosen.value = markRaw(found.map(({ name, lattice, sequence }) => ({ name, lattice, sequence })));
  awaited.value = null;
}

function detailOf({ lattice, sequence, reference, best }: ListedInstance): string {
  const energy = reference
    ? `best known ${energyText(reference.bestKnownEnergy)}`
    : best && `best here ${energyText(best.energy)}`;
  return `${counted(sequence.length, 'bead')}, ${lattice}, ${energy ?? 'your own'}`;
}

const options = computed(() =>
  instances.value.map((one) => ({ value: one.name, label: one.name, detail: detailOf(one) })),
);

watch(
  instances,
  (listed) => {
    const first = listed.find(({ reference }) => reference);
    if (chosen.value.length === 0 && first) void choose([first.name]);
  },
  { once: true },
);
</script>

<template>
  <ChoiceList
    :model-value="[...names]"
    class="instances"
    :label="
      multiple
        ? `Instances (${formatNumber(names.length)} chosen)`
        : `Instance${chosen[0] ? `: ${chosen[0].name}` : ''}`
    "
    :options
    :multiple
    :toggle="choice.toggle"
    :max-height="190"
    :error="choice.error?.message ?? (choice.list && error)"
    @update:model-value="choose"
  >
    <div class="columns finding">
      <TextField
        v-model="choice.search"
        label="Search instances"
        placeholder="Search"
        type="search"
        hide-label
        @keydown.enter.prevent
      />
      <SetField v-if="choice.sets.length > 0" v-model="choice.set" :sets="choice.sets" />
    </div>
    <TickBar v-if="multiple" v-model:only-ticked="choice.onlyTicked" :choice class="ticks" />
    <template #more>
      <PushButton v-if="choice.list?.more" quiet block size="small" @click="choice.showMore"
        >Show more of yours ({{ formatNumber(choice.list.more) }} left)</PushButton
      >
    </template>
  </ChoiceList>
</template>

<style scoped>
.instances {
  --name-width: 45%;
}
.finding {
  --column: 140px;
  gap: 8px;
}
.ticks {
  padding-left: 9px;
}
</style>
