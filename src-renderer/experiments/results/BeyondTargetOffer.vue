<script setup lang="ts">
import { useRouter } from 'vue-router';
import type { OwnExperiment } from '#shared/studies/experiment.ts';
import { LIMITS } from '#shared/limits.ts';
import { defaultName } from '#shared/studies/wording.ts';
import { counted, energyText } from '#shared/text.ts';
import { runCommand } from '../../api/use-command.ts';
import NoticeBar from '../../controls/NoticeBar.vue';
import PushButton from '../../controls/PushButton.vue';

const props = defineProps<{ experiment: OwnExperiment; energy: number }>();
const router = useRouter();

async function runAgain(): Promise<void> {
  const { problem, instance, solver, runs, maxProbes, maxSeconds } = props.experiment;
  const target = props.energy;
  const name = `${defaultName(problem, instance)}, target ${target}`.slice(-LIMITS.maxNameLength);
  const started = await runCommand('experiments.start', {
    name,
    problem,
    instance,
    solver,
    target,
    runs,
    maxProbes,
    maxSeconds,
  });
  if (started) await router.push(`/experiments/${started.experiment}`);
}
</script>

<template>
  <NoticeBar tone="good">
    {{ counted(experiment.beyondTarget, 'run') }} went beyond the target of {{ energyText(experiment.target) }}, down to
    {{ energyText(energy) }}. The paper’s next move is to aim for that energy.
    <template #actions>
      <PushButton size="small" tone="primary" @click="runAgain">Run again at {{ energyText(energy) }}</PushButton>
    </template>
  </NoticeBar>
</template>
