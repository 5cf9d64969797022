<script setup lang="ts">
import { computed } from 'vue';
import type { Solution } from '#shared/hp/solution.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import PanelCard from '../controls/PanelCard.vue';
import GroundStateCheck from './GroundStateCheck.vue';
import { useScopeProblem } from './scope-problem.ts';
import StandingTag from './StandingTag.vue';

const ROLES = { A: 'As a fold of its sequence', B: 'As a design for this fold', C: 'As a co-design' };

const { solution } = defineProps<{ solution: Solution }>();
const problemOf = useScopeProblem();
const problems = computed(() => {
  const problem = problemOf(solution);
  return problem.plan === 'A' ? [problem] : [problem, foldingProblemOf(solution)];
});
</script>

<template>
  <PanelCard role="group" aria-label="Standing">
    <div class="row roles">
      <div v-for="problem in problems" :key="problem.plan" class="row">
        <span class="muted">{{ ROLES[problem.plan] }}</span>
        <StandingTag :problem :energy="solution.energy" />
      </div>
      <GroundStateCheck :solution class="check" />
    </div>
  </PanelCard>
</template>

<style scoped>
.roles {
  column-gap: 24px;
}
.check {
  flex: 1 1 320px;
}
</style>
