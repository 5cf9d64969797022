<script setup lang="ts">
import { PencilLine } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Contender } from '#shared/compare/solver-comparison.ts';
import { useCommand } from '../../api/use-command.ts';
import { useQuery } from '../../api/use-query.ts';
import ModalDialog from '../../controls/ModalDialog.vue';
import NoticeBar from '../../controls/NoticeBar.vue';
import PushButton from '../../controls/PushButton.vue';
import TextField from '../../controls/TextField.vue';

const props = defineProps<{ solvers: readonly Contender[] }>();

const { data: labels } = useQuery('solvers.labels');
const { run, busy, error } = useCommand('solvers.rename');
const show = ref(false);
const typed = ref<{ solver: string; name: string }[]>([]);
const compared = computed(() =>
  labels.value?.filter(({ solver }) => props.solvers.some((one) => one.solver === solver)),
);

function open(): void {
  typed.value = (compared.value ?? []).map(({ solver, name }) => ({ solver, name }));
  [show.value, error.value] = [true, null];
}

async function rename(): Promise<void> {
  const names = typed.value.map(({ solver, name }) => ({ solver, name: name.trim() || null }));
  if (await run({ names })) show.value = false;
}
</script>

<template>
  <PushButton size="small" :disabled="!compared" @click="open">
    <template #icon><PencilLine :size="14" /></template>
    Name solvers…
  </PushButton>
  <ModalDialog v-model:show="show" title="Name solvers" @submit="rename">
    <p class="muted">
      Every comparison and report in this workspace uses these names. An empty one is the solver’s own.
    </p>
    <TextField
      v-for="one in typed"
      :key="one.solver"
      v-model="one.name"
      :label="one.solver"
      :placeholder="one.solver"
    />
    <NoticeBar v-if="error" tone="danger">{{ error.message }}</NoticeBar>
    <template #actions>
      <PushButton @click="show = false">Cancel</PushButton>
      <PushButton tone="primary" type="submit" :busy>Rename</PushButton>
    </template>
  </ModalDialog>
</template>
