<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { useCommand } from '../../api/use-command.ts';
import SegmentedControl from '../../controls/SegmentedControl.vue';
import PushButton from '../../controls/PushButton.vue';
import ClusterJobDialog from '../../workspace/ClusterJobDialog.vue';
import { readDraft, type Draft } from './draft.ts';
import { useKeptForm } from './kept-form.ts';
import ProblemFields from './ProblemFields.vue';
import SearchFields from './SearchFields.vue';
import SetupSummary from './SetupSummary.vue';

const KINDS = [
  { value: 'one', label: 'One experiment' },
  { value: 'sweep', label: 'A sweep' },
] as const;

const props = defineProps<{ initial: Draft; origin: string }>();

const router = useRouter();
const { draft, isRestored, startAfresh, forget } = useKeptForm(props.initial, props.origin);
const read = computed(() => readDraft(draft.value));
const savingJob = ref(false);
const makesStudy = computed(() => (read.value.sweep?.experiments.length ?? 0) > 1);
const [experiment, study] = [useCommand('experiments.start'), useCommand('studies.start')];
const command = computed(() => (makesStudy.value ? study : experiment));

const kind = computed({
  get: () => (draft.value.isSweep ? 'sweep' : 'one'),
  set: (chosen) => (draft.value.isSweep = chosen === 'sweep'),
});

// A radio button holds one choice, so the others must not linger unseen.
watch([kind, () => draft.value.plan], ([chosen, plan]) => {
  const { lattices, instances, solvers } = draft.value;
  if (chosen === 'one' || plan === 'B') draft.value.lattices = lattices.slice(0, 1);
  if (chosen === 'one') Object.assign(draft.value, { instances: instances.slice(0, 1), solvers: solvers.slice(0, 1) });
});

// A sweep keeps each instance on its own lattice, so the one that is left goes back to its own too.
watch(kind, (chosen) => {
  const { plan, source, ownLattices, instances, lattices } = draft.value;
  if (plan !== 'A' || source !== 'instance' || instances.length === 0) return;
  if (chosen === 'sweep') draft.value.ownLattices = lattices[0] === instances[0].lattice;
  else if (ownLattices) draft.value.lattices = [instances[0].lattice];
});

async function leaveFor(path: string): Promise<void> {
  forget();
  await router.push(path);
}

async function start(): Promise<void> {
  if (!read.value.sweep) return;
  const { name, experiments } = read.value.sweep;
  if (makesStudy.value) {
    const started = await study.run({ name, experiments });
    if (started) await leaveFor(`/studies/${started.study}`);
  } else {
    const started = await experiment.run({ ...experiments[0], name: draft.value.name.trim() || experiments[0].name });
    if (started) await leaveFor(`/experiments/${started.experiment}`);
  }
}
</script>

<template>
  <form class="stack" novalidate aria-label="Set-up" @submit.prevent="start">
    <div class="row">
      <SegmentedControl v-model="kind" label="What to set up" :options="KINDS" />
      <span class="muted small">A sweep runs every combination of your choices, as one study.</span>
      <template v-if="isRestored">
        <span class="muted small" style="margin-left: auto" role="status">The form is as you left it.</span>
        <PushButton size="small" @click="startAfresh">Start afresh</PushButton>
      </template>
    </div>
    <div class="parts">
      <ProblemFields v-model="draft" :read />
      <SearchFields v-model="draft" :read />
      <SetupSummary :read :failure="command.error.value?.message">
        <PushButton tone="primary" type="submit" :disabled="!read.sweep" :busy="command.busy.value">
          <template #icon><Play :size="15" /></template>
          {{ makesStudy ? 'Start study' : 'Start' }}
        </PushButton>
        <PushButton :disabled="!read.sweep" @click="savingJob = true">Save for a cluster…</PushButton>
      </SetupSummary>
    </div>
    <ClusterJobDialog
      v-if="savingJob && read.sweep"
      :work="read.sweep"
      @close="savingJob = false"
      @saved="leaveFor('/experiments')"
    />
  </form>
</template>

<style scoped>
.parts {
  display: grid;
  grid-template-columns: minmax(0, 5.6fr) minmax(0, 4.1fr) minmax(0, 2.7fr);
  align-items: start;
  gap: var(--gap);
  max-width: 1600px;
}
@media (width < 1000px) {
  .parts {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
