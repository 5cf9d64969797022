<!-- Adds another sequence to the charts: one that has been worked out, an instance by name, or one typed in. -->
<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { ref } from 'vue';
import type { Analysis } from '#shared/analyses/analysis.ts';
import { messageOf } from '#shared/errors.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { call } from '../api/call.ts';
import { usePulse } from '../api/pulse.ts';
import MenuButton from '../controls/MenuButton.vue';
import PushButton from '../controls/PushButton.vue';
import TextField from '../controls/TextField.vue';

const { lattice } = defineProps<{ others: readonly Analysis[]; lattice: LatticeName }>();
const emit = defineEmits<{ add: [analysis: number] }>();
const pulse = usePulse();
const typed = ref('');
const error = ref<string | null>(null);

async function add(): Promise<void> {
  const text = typed.value.trim();
  try {
    const { instances } = await call('instances.list', { search: text, limit: 200 });
    const named = instances.find(({ name }) => name.toLowerCase() === text.toLowerCase());
    const sequence = text.toUpperCase().replace(/\s/g, '');
    if (!named && !/^[HP]+$/.test(sequence))
      throw new Error('That is neither an instance’s name nor a sequence of H and P.');
    const chain = named
      ? { lattice: named.lattice, sequence: named.sequence, name: named.name }
      : { lattice, sequence };
    emit('add', (await call('analyses.start', { request: { kind: 'thermo', ...chain } })).analysis);
    [typed.value, error.value] = ['', null];
    await pulse.refresh();
  } catch (failure) {
    error.value = messageOf(failure);
  }
}
</script>

<template>
  <form class="row choice" @submit.prevent="add">
    <TextField
      v-model="typed"
      label="Another instance or sequence"
      placeholder="Instance or sequence"
      :error
      hide-label
    />
    <PushButton type="submit" :disabled="typed.trim() === ''"
      ><template #icon><Plus :size="15" /></template>Add to the charts</PushButton
    >
    <MenuButton
      v-if="others.length > 0"
      label="Add a stored one"
      :items="others.map(({ name, analysis }) => ({ label: name, run: () => emit('add', analysis) }))"
    />
  </form>
</template>

<style scoped>
.choice {
  align-items: flex-start;
}
</style>
