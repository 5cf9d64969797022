<script setup lang="ts">
import { computed, ref } from 'vue';
import { PLAN_NAMES, problemLength, problemWeight, type Problem } from '#shared/hp/problem.ts';
import SegmentedControl from '../controls/SegmentedControl.vue';
import ProofPanel from './ProofPanel.vue';

const { problems } = defineProps<{ problems: readonly Problem[] }>();
const plan = ref(problems[0].plan);
const problem = computed(() => problems.find((one) => one.plan === plan.value) ?? problems[0]);
const options = computed(() => problems.map((one) => ({ value: one.plan, label: PLAN_NAMES[one.plan] })));
</script>

<template>
  <div class="row">
    <SegmentedControl v-if="problems.length > 1" v-model="plan" label="Problem" :options />
    <strong v-else>{{ PLAN_NAMES[problem.plan] }}</strong>
    <span class="muted"
      >{{ problem.lattice }}, length {{ problemLength(problem) }}, weight {{ problemWeight(problem) }}</span
    >
  </div>
  <ProofPanel :problem />
</template>
