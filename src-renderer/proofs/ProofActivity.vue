<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { defineAsyncComponent, watch } from 'vue';
import { useRoute } from 'vue-router';
import { PLAN_NAMES } from '#shared/hp/problem.ts';
import { defaultName } from '#shared/studies/wording.ts';
import ModalDialog from '../components/ModalDialog.vue';
import { useProofJobs } from './proof-jobs.ts';

const ProofPanel = defineAsyncComponent(() => import('./ProofPanel.vue'));
const jobs = useProofJobs();
const route = useRoute();

watch(
  () => route.fullPath,
  () => (jobs.opened = null),
);
</script>

<!-- In the top bar, so that a search can be found again and cancelled from any screen. -->
<template>
  <NButton
    v-for="({ problem }, index) in jobs.running"
    :key="index"
    size="tiny"
    type="primary"
    secondary
    round
    :title="defaultName(problem, null)"
    @click="jobs.opened = problem"
  >
    <template #icon><BadgeCheck :size="13" /></template>
    Proving
  </NButton>
  <ModalDialog :show="jobs.opened !== null" title="Exact search" :width="720" @update:show="jobs.opened = null">
    <template v-if="jobs.opened">
      <p class="muted">{{ PLAN_NAMES[jobs.opened.plan] }}: {{ defaultName(jobs.opened, null) }}</p>
      <ProofPanel :problem="jobs.opened" />
    </template>
  </ModalDialog>
</template>
