<script setup lang="ts">
import { ref, watch } from 'vue';
import type { AnalysisOf } from '#shared/analyses/analysis.ts';
import { useQuery } from '../api/use-query.ts';
import PushButton from '../controls/PushButton.vue';
import QueryState from '../controls/QueryState.vue';
import NeutralNetwork from './NeutralNetwork.vue';
import { useAnalysisStart } from '../api/use-analyses.ts';

const { census, rank } = defineProps<{ census: AnalysisOf<'census'>; rank: number }>();
const start = useAnalysisStart();
const { data, error, loading } = useQuery('analyses.censusFold', () => ({ analysis: census.analysis, rank }), {
  live: false,
});
const sequence = ref('');
watch(data, (fold) => (sequence.value = fold?.sequence ?? ''), { flush: 'sync' });
</script>

<template>
  <QueryState :error :loading>
    <div v-if="data" class="stack">
      <NeutralNetwork
        v-model="sequence"
        :lattice="census.settings.lattice"
        :fold="data.fold"
        :sequences="data.designs"
      />
      <div class="row">
        <PushButton tone="primary" @click="start({ kind: 'design', lattice: census.settings.lattice, fold: data.fold })"
          >Rank its designs, and keep them</PushButton
        >
      </div>
    </div>
  </QueryState>
</template>
