<script setup lang="ts">
import { ref } from 'vue';
import { DEFAULT_TASKS, taskCountSchema, type JobWork } from '#shared/api/cluster.ts';
import { parseInput } from '#shared/schemas.ts';
import { counted } from '#shared/text.ts';
import { call } from '../api/call.ts';
import { usePulse } from '../api/pulse.ts';
import { notify } from '../controls/feedback.ts';
import TextField from '../controls/TextField.vue';
import PathDialog from './PathDialog.vue';

const props = defineProps<{ work: JobWork }>();
const emit = defineEmits<{ close: []; saved: [] }>();
const tasks = ref(String(DEFAULT_TASKS));

const unit = 'table' in props.work ? 'row' : 'run';

async function save([folder]: string[]): Promise<void> {
  const count = parseInput(taskCountSchema, Number(tasks.value));
  const job = await call('cluster.saveJob', { work: props.work, folder, tasks: count });
  notify(
    `Saved ${counted(job.runs, unit)} as ${counted(job.tasks, 'task')} in ${job.folder}. Its README says how to submit them.`,
  );
  await usePulse().refresh();
  emit('saved');
}
</script>

<template>
  <PathDialog
    title="Save as a job folder for a cluster"
    :explanation="`The missing ${unit}s are paused here and dealt out to Slurm tasks. Carry the folder to the cluster, and merge it from the workspace menu when it comes back.`"
    action="Save the job"
    suggested-name="sawfold-job"
    :run="save"
    @close="emit('close')"
  >
    <TextField v-model="tasks" label="Tasks" :hint="`How many Slurm tasks share the ${unit}s.`" />
  </PathDialog>
</template>
