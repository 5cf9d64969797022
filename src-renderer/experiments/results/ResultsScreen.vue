<script setup lang="ts">
import { GitCompareArrows } from '@lucide/vue';
import { computed } from 'vue';
import { problemText } from '#shared/hp/problem.ts';
import { isOutside } from '#shared/studies/experiment-facts.ts';
import { useQuery } from '../../api/use-query.ts';
import LinkButton from '../../controls/LinkButton.vue';
import QueryState from '../../controls/QueryState.vue';
import ScreenFrame from '../../controls/ScreenFrame.vue';
import ExportMenu from '../../transfer/ExportMenu.vue';
import ManageMenu from '../ManageMenu.vue';
import StateTag from '../queue/StateTag.vue';
import { EXPERIMENTS_SCREEN } from '../wording.ts';
import ExperimentResults from './ExperimentResults.vue';

const props = defineProps<{ id: string }>();

const { data: experiment, error, loading } = useQuery('experiments.get', () => ({ experiment: Number(props.id) }));
const studies = useQuery('studies.list', () => (experiment.value?.study ? {} : null));
const parent = computed(() => {
  const owner = studies.data.value?.find(({ study }) => study === experiment.value?.study);
  return owner ? { label: owner.name, to: `/studies/${owner.study}` } : EXPERIMENTS_SCREEN;
});
</script>

<template>
  <ScreenFrame
    :title="experiment?.name ?? `Experiment ${id}`"
    :subtitle="experiment && `Experiment ${id}. ${problemText(experiment.problem)}, by ${experiment.solver}.`"
    :parent
  >
    <template v-if="experiment" #tags
      ><StateTag :state="experiment.state" :imported="isOutside(experiment)"
    /></template>
    <template v-if="experiment" #actions>
      <LinkButton :to="`/compare?experiments=${id}`" :icon="GitCompareArrows">Compare runs</LinkButton>
      <ExportMenu
        :source="{ kind: 'view', view: { scope: { kind: 'experiment', experiment: experiment.experiment } } }"
      />
      <ManageMenu :name="experiment.name" :experiments="[experiment]" />
    </template>
    <QueryState :error :loading>
      <ExperimentResults v-if="experiment" :key="id" :experiment />
    </QueryState>
  </ScreenFrame>
</template>
