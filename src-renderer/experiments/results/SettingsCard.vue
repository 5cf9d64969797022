<script setup lang="ts">
import { computed } from 'vue';
import type { Experiment } from '#shared/studies/experiment.ts';
import { problemText } from '#shared/hp/problem.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { isOwn, revisionsText } from '#shared/studies/experiment-facts.ts';
import { counted } from '#shared/text.ts';
import CopyButton from '../../controls/CopyButton.vue';
import PanelCard from '../../controls/PanelCard.vue';
import { dateText, targetSentence } from '../wording.ts';
import { commandLineOf } from './command-line.ts';

const props = defineProps<{ experiment: Experiment }>();

const lines = computed(() => {
  const { experiment } = props;
  const { problem, solver, maxProbes, maxSeconds, seed, createdAt, appVersion, outside } = experiment;
  const when = `${dateText(createdAt)}, with Sawfold ${appVersion}`;
  if (!isOwn(experiment)) {
    return {
      Problem: problemText(problem),
      Solver: `${solver}, run outside Sawfold. It cannot be resumed here.`,
      Target: targetSentence(experiment),
      ...(outside?.file && { File: outside.file }),
      Imported: when,
    };
  }
  const budgets = [maxProbes && counted(maxProbes, 'probe'), maxSeconds && `${maxSeconds} s of CPU time`];
  return {
    Problem: problemText(problem),
    Solver: `${solver}: ${SOLVER_FACTS[experiment.solver].description}`,
    ...(experiment.revisions && { Revisions: revisionsText(experiment) }),
    Target: targetSentence(props.experiment),
    Budget: `${budgets.filter(Boolean).join(' or ')} for each run`,
    Seed: String(seed),
    Started: when,
  };
});
const command = computed(() => isOwn(props.experiment) && commandLineOf(props.experiment));
</script>

<template>
  <PanelCard title="Settings">
    <dl>
      <template v-for="(text, label) in lines" :key="label">
        <dt class="muted">{{ label }}</dt>
        <dd>{{ text }}</dd>
      </template>
      <template v-if="command">
        <dt class="muted">To repeat</dt>
        <dd class="command">
          <code>{{ command }}</code>
          <CopyButton :text="command" label="Copy the command" /></dd
      ></template>
    </dl>
  </PanelCard>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 6px 16px;
}
.command {
  display: flex;
  align-items: flex-start;
  gap: 4px;
}
code {
  flex: 1;
}
</style>
