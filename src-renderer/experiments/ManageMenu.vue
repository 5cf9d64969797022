<script setup lang="ts">
import { CopyPlus, Ellipsis, ListPlus, Pencil, Server, Trash2 } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { Experiment } from '#shared/studies/experiment.ts';
import { isOutside } from '#shared/studies/experiment-facts.ts';
import { call } from '../api/call.ts';
import { runCommand } from '../api/use-command.ts';
import { notify } from '../controls/feedback.ts';
import MenuButton from '../controls/MenuButton.vue';
import ClusterJobDialog from '../workspace/ClusterJobDialog.vue';
import AskDialog, { type Ask } from './AskDialog.vue';
import { typedNumber } from '../controls/typed-number.ts';
import { idsOf } from './wording.ts';

const props = defineProps<{
  name: string;
  /** One experiment, or all of the study's. */
  experiments: readonly Experiment[];
  study?: number;
  /** For a row of a list. */
  compact?: boolean;
}>();

const router = useRouter();
const ask = shallowRef<Ask | null>(null);
const savingJob = shallowRef(false);
const subject = computed(() =>
  props.study ? { study: props.study } : { experiment: props.experiments[0].experiment },
);
const isImported = computed(() => props.experiments.some(isOutside));
const kind = computed(() => (props.study ? 'study' : 'experiment'));

function askForRuns(): void {
  const experiments = idsOf(props.experiments);
  ask.value = {
    title: 'Add runs',
    label: props.study ? 'More runs for each experiment' : 'More runs',
    hint: 'They continue the seeds, as if there had been that many from the start.',
    initial: String(props.experiments[0].runs),
    confirm: 'Add',
    async run(text) {
      const runs = typedNumber(text, 'runs') ?? 0;
      for (const experiment of experiments) await call('experiments.addRuns', { experiment, runs });
    },
  };
}

function askForName(): void {
  const { study, experiment } = subject.value;
  ask.value = {
    title: `Rename the ${kind.value}`,
    label: 'Name',
    initial: props.name,
    confirm: 'Rename',
    run: (name) =>
      study === undefined ? call('experiments.rename', { experiment, name }) : call('studies.rename', { study, name }),
  };
}

async function remove(): Promise<void> {
  const { name, compact } = props;
  const [experiments, here] = [idsOf(props.experiments), router.currentRoute.value.fullPath];
  if ((await runCommand('experiments.discard', { experiments })) === undefined) return;
  async function undo(): Promise<void> {
    if ((await runCommand('experiments.restore', { experiments })) !== undefined && !compact) await router.push(here);
  }
  notify(`Deleted "${name}".`, { label: 'Undo', run: undo });
  if (!compact) await router.replace('/experiments');
}

const items = computed(() => [
  { label: 'Add runs…', icon: ListPlus, disabled: isImported.value, run: askForRuns },
  {
    label: isImported.value ? 'Run our solvers on this…' : 'Run again with changes…',
    icon: CopyPlus,
    disabled: new Set(props.experiments.map(({ problem }) => problem.plan)).size > 1,
    run: () => router.push({ path: '/experiments/new', query: subject.value }),
  },
  {
    label: 'Save for a cluster…',
    icon: Server,
    disabled: props.experiments.every(({ state }) => state === 'done'),
    run: () => (savingJob.value = true),
  },
  { label: 'Rename…', icon: Pencil, run: askForName },
  { label: 'Delete', icon: Trash2, run: remove, divided: true },
]);
</script>

<template>
  <MenuButton
    :label="compact ? `Manage ${name}` : 'Manage'"
    :icon="compact ? Ellipsis : undefined"
    :icon-only="compact"
    :items
  />
  <AskDialog v-if="ask" :ask @close="ask = null" />
  <ClusterJobDialog v-if="savingJob" :work="idsOf(experiments)" @close="savingJob = false" />
</template>
