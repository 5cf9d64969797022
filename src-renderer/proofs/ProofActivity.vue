<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
import { defineAsyncComponent, watch } from 'vue';
import { useRoute } from 'vue-router';

import { defaultName } from '#shared/studies/wording.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import PushButton from '../controls/PushButton.vue';
import { useProofJobs } from './proof-jobs.ts';

const ProofChoice = defineAsyncComponent(() => import('./ProofChoice.vue'));
const jobs = useProofJobs();
const route = useRoute();

watch(
  () => route.fullPath,
  () => (jobs.opened = []),
);
</script>

<!-- In the top bar, so that a search can be found again and cancelled from any screen. -->
<template>
  <PushButton
    v-for="({ problem }, index) in jobs.running"
    :key="index"
    size="tiny"
    tone="primary"
    soft
    round
    :title="defaultName(problem, null)"
    @click="jobs.open([problem])"
  >
    <template #icon><BadgeCheck :size="13" /></template>
    Proving
  </PushButton>
  <ModalDialog
    :show="jobs.opened.length > 0"
    :title="jobs.openedName ? `Exact search: ${jobs.openedName}` : 'Exact search'"
    :width="720"
    @update:show="jobs.opened = []"
  >
    <ProofChoice v-if="jobs.opened.length > 0" :problems="jobs.opened" />
  </ModalDialog>
</template>
