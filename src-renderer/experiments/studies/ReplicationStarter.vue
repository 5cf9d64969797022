<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import { PAPER_RUNS, REPLICATION_SEED, replicationRequestSchema, type StartedPart } from '#shared/api/replication.ts';
import { allPartsFor, PAPER_SOLVER, takesSolver, type ReplicationPart } from '#shared/replication/result.ts';
import { parseInput } from '#shared/schemas.ts';
import { toErrorData } from '#shared/errors.ts';
import { forecastText } from '#shared/replication/sections.ts';
import type { WalkSolver } from '#shared/walk/rules.ts';
import { runCommand } from '../../api/use-command.ts';
import { useQuery } from '../../api/use-query.ts';
import SelectField from '../../controls/SelectField.vue';
import TextField from '../../controls/TextField.vue';
import { typedNumber } from '../../controls/typed-number.ts';
import PushButton from '../../controls/PushButton.vue';

const SOLVERS: { value: WalkSolver; label: string }[] = [
  { value: 'saw-2014', label: 'saw-2014, as the paper ran it' },
  { value: 'saw', label: 'saw, as its text states it' },
];

const props = defineProps<{ part: ReplicationPart }>();
const emit = defineEmits<{ started: [parts: StartedPart[]] }>();

const chosenSolver = ref<WalkSolver>(PAPER_SOLVER);
const solver = computed(() => (takesSolver(props.part) ? chosenSolver.value : PAPER_SOLVER));
const runs = ref(String(PAPER_RUNS));
const seed = ref(String(REPLICATION_SEED));

const read = computed(() => {
  try {
    const typed = { runs: typedNumber(runs.value, 'runs'), seed: typedNumber(seed.value, 'seed') };
    return { request: parseInput(replicationRequestSchema, { parts: [props.part], solver: solver.value, ...typed }) };
  } catch (error) {
    return { error: toErrorData(error) };
  }
});
const errorOf = (field: string): string | null => (read.value.error?.field === field ? read.value.error.message : null);

const offers = [
  { isAll: false, parts: () => [props.part] },
  { isAll: true, parts: () => allPartsFor(solver.value) },
].map(({ isAll, parts }) => {
  const request = computed(() => (read.value.request ? { ...read.value.request, parts: parts() } : null));
  const { data: forecast, loading: timing } = useQuery('replication.forecast', () => request.value);
  return { isAll, request, forecast, timing };
});

async function start({ request }: (typeof offers)[number]): Promise<void> {
  const started = request.value && (await runCommand('replication.start', request.value));
  if (started) emit('started', started);
}
</script>

<template>
  <div class="stack">
    <SelectField v-if="takesSolver(part)" v-model="chosenSolver" label="Solver" :options="SOLVERS" />
    <div class="fields">
      <TextField v-model="runs" label="Runs for each row" :error="errorOf('runs')" />
      <TextField v-model="seed" label="Seed" :error="errorOf('seed')" />
    </div>
    <div v-for="offer in offers" :key="String(offer.isAll)" class="offer">
      <p class="muted small">
        {{
          offer.forecast.value ? forecastText(offer.forecast.value) : offer.timing.value ? 'Timing this machine…' : ''
        }}
      </p>
      <PushButton
        :tone="offer.isAll ? 'plain' : 'primary'"
        :disabled="!offer.request.value || offer.timing.value"
        @click="start(offer)"
      >
        <template #icon><Play :size="15" /></template>
        {{ offer.isAll ? 'Run all parts' : 'Run this part' }}
      </PushButton>
    </div>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
.offer {
  display: flex;
  flex-direction: column;
  gap: 4px;
}
</style>
