<script setup lang="ts">
import { computed } from 'vue';
import { useRoute } from 'vue-router';
import { useKeptDrafts } from '../../api/kept-drafts.ts';
import { useQuery } from '../../api/use-query.ts';
import NoticeBar from '../../controls/NoticeBar.vue';
import QueryState from '../../controls/QueryState.vue';
import ScreenFrame from '../../controls/ScreenFrame.vue';
import { useTicks } from '../../instances/list/ticks.ts';
import { EXPERIMENTS_SCREEN } from '../wording.ts';
import { draftOfExperiments, draftOfInstances, draftOfQuery } from './draft-from.ts';
import { readDraft } from './draft.ts';
import SetupForm from './SetupForm.vue';

const route = useRoute();
const ONCE = { live: false };
const experiment = useQuery(
  'experiments.get',
  () => (route.query.experiment ? { experiment: Number(route.query.experiment) } : null),
  ONCE,
);
const study = useQuery('studies.get', () => (route.query.study ? { study: Number(route.query.study) } : null), ONCE);

const ticks = useTicks();
const ticked = useQuery(
  'instances.list',
  () => (route.query.ticked && ticks.names.length > 0 ? { names: [...ticks.names], limit: ticks.names.length } : null),
  ONCE,
);

const model = computed(() => experiment.data.value ?? study.data.value);
const initial = computed(() => {
  if (ticked.data.value) return draftOfInstances(ticked.data.value.instances);
  if (!model.value) return draftOfQuery(route.query);
  return draftOfExperiments('experiments' in model.value ? model.value.experiments : [model.value]);
});
const drafts = useKeptDrafts();
const origin = computed(() =>
  Object.keys(route.query).length === 0 ? '' : route.fullPath + (route.query.ticked ? ticks.names.join() : ''),
);
const losesShape = computed(
  () => study.data.value && readDraft(initial.value).sweep?.experiments.length !== study.data.value.experiments.length,
);
</script>

<template>
  <ScreenFrame
    title="New experiment"
    :subtitle="model && `Starting from the settings of ${model.name}`"
    :parent="EXPERIMENTS_SCREEN"
  >
    <QueryState
      :error="experiment.error.value ?? study.error.value"
      :loading="experiment.loading.value || study.loading.value || ticked.loading.value || !drafts.workspace"
    >
      <NoticeBar v-if="losesShape" tone="warning">
        That study is not every combination of its settings, as a sweep is. Check what will run.
      </NoticeBar>
      <SetupForm :key="route.fullPath" :initial :origin />
    </QueryState>
  </ScreenFrame>
</template>
