<script setup lang="ts">
import { computed } from 'vue';
import type { Experiment } from '#shared/studies/experiment.ts';
import { hasTarget, totalOf } from '#shared/studies/experiment-facts.ts';
import { counted, energyText, formatDuration, formatNumber } from '#shared/text.ts';
import { runCommand } from '../../api/use-command.ts';
import { idsOf, isInQueue, stateOf } from '../wording.ts';
import QueueCard from './QueueCard.vue';

const props = defineProps<{
  name: string;
  /** One experiment, or all of a study's. */
  experiments: readonly Experiment[];
  /** Shows the name, as a link. */
  to?: string;
}>();

const state = computed(() => stateOf(props.experiments));
const [finished, runs] = (['finishedRuns', 'runs'] as const).map((field) =>
  computed(() => totalOf(props.experiments, field)),
);
const current = computed(() => props.experiments.find((one) => one.state === state.value) ?? props.experiments[0]);

const details = computed(() => {
  const { experiments } = props;
  const { name, best, secondsLeft } = current.value;
  const parts = [`${formatNumber(finished.value)} of ${counted(runs.value, 'run')}`];
  if (experiments.length > 1) {
    const done = experiments.filter((one) => one.state === 'done').length;
    parts.push(`${formatNumber(done)} of ${counted(experiments.length, 'experiment')}`);
  } else if (hasTarget(current.value)) parts.push(counted(current.value.hits, 'hit'));
  const own = [
    best && `best so far ${energyText(best.energy)}`,
    secondsLeft !== null && `about ${formatDuration(Math.ceil(secondsLeft))} left`,
  ].filter(Boolean);
  return [...parts, ...(experiments.length > 1 && own.length > 0 ? [`${name}: ${own.join(', ')}`] : own)].join(' · ');
});

/** An experiment that was cancelled by itself stays so while the rest of its study is paused and resumed. */
function order(verb: 'pause' | 'resume' | 'cancel'): void {
  const queued = props.experiments.filter(isInQueue);
  void runCommand(`experiments.${verb}`, { experiments: idsOf(queued.length > 0 ? queued : props.experiments) });
}
</script>

<template>
  <QueueCard :name :to :state unit="run" :finished :total="runs" :details :best="current.best" @order="order" />
</template>
