<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '#shared/hp/problem.ts';
import { countAt, type CountAtEnergy } from '#shared/proofs/knowledge.ts';
import { formatWholeNumber, placeText } from '#shared/proofs/proof.ts';
import { boundSentence, optimumOf } from '#shared/proofs/standing.ts';
import { formatDuration, withTrueMinus } from '#shared/text.ts';
import { useQuery } from '../api/use-query.ts';
import NoticeBar from '../controls/NoticeBar.vue';
import StatList, { type Stat } from '../controls/StatList.vue';
import { cellText } from '../controls/table-columns.ts';
import PushButton from '../controls/PushButton.vue';
import OptimalFolds from './OptimalFolds.vue';
import { useProofJobs } from './proof-jobs.ts';
import SearchProgress from './SearchProgress.vue';
import TimeLimitField from './TimeLimitField.vue';
import { useKnowledge } from './use-knowledge.ts';

const props = defineProps<{ problem: Problem }>();
const jobs = useProofJobs();
const knowledge = useKnowledge(() => props.problem);
const optimum = computed(() => knowledge.value && optimumOf(knowledge.value));
const count = computed(() => knowledge.value && optimum.value && countAt(knowledge.value, optimum.value.lowerBound));
const provenHere = computed(() => knowledge.value?.bestHere?.energy === knowledge.value?.lowerBound);
const saved = computed(() => knowledge.value?.savedSearch);
const listed = useQuery(
  'proofs.solutions',
  () => (count.value?.listed ? { problem: props.problem, energy: count.value.energy } : null),
  { live: false },
);
const folds = computed(() => {
  const best = knowledge.value?.bestHere;
  return listed.data.value?.length ? listed.data.value : best ? [best] : [];
});

function countStat({ solutions, atLeast = 0 }: Partial<CountAtEnergy> = {}): Stat {
  const label = 'Optimal solutions';
  if (!solutions) return { label, value: atLeast > 0 ? `At least ${formatWholeNumber(atLeast)}` : 'Not counted' };
  const [value, mirror, reversal] = [solutions.rotation, solutions.mirror, solutions.reversal].map(formatWholeNumber);
  return { label, value, note: `${mirror} with mirror images merged, ${reversal} with reversals too` };
}

const stats = computed((): Stat[] => {
  if (!knowledge.value || !optimum.value) return [];
  const { bestHere, bestKnown, sawfoldRecord } = knowledge.value;
  const { energy, lowerBound } = optimum.value;
  return [
    { label: energy === null ? 'Lower bound' : 'Optimum', value: cellText(lowerBound) },
    { label: 'Best found here', value: bestHere ? cellText(bestHere.energy) : 'None yet' },
    ...(bestKnown ? [{ label: 'Best published', value: cellText(bestKnown.energy) }] : []),
    ...(sawfoldRecord && sawfoldRecord.energy !== bestKnown?.energy
      ? [
          {
            label: 'Sawfold’s record',
            value: cellText(sawfoldRecord.energy),
            note: sawfoldRecord.proven ? 'Proven optimal' : undefined,
          },
        ]
      : []),
    countStat(count.value),
  ];
});
</script>

<template>
  <div v-if="knowledge && optimum" class="stack proof-panel">
    <StatList :stats />
    <NoticeBar :tone="optimum.energy === null ? 'accent' : 'good'">
      <strong>{{ optimum.energy === null ? 'The optimum is not proven.' : 'Proven.' }}</strong>
      {{ withTrueMinus(boundSentence(knowledge, optimum)) }}
    </NoticeBar>
    <SearchProgress :problem>
      <div v-if="!count?.solutions" class="row">
        <PushButton v-if="!provenHere" tone="primary" @click="jobs.start({ problem })">{{
          saved ? 'Go on with the proof' : 'Find and prove the optimum'
        }}</PushButton>
        <PushButton :tone="provenHere ? 'primary' : 'plain'" @click="jobs.start({ problem, count: true })">
          {{ saved?.isCount ? 'Go on counting' : 'Count the optimal solutions' }}
        </PushButton>
        <TimeLimitField />
      </div>
      <p v-if="saved && !count?.solutions" class="muted small">
        Saved after {{ formatDuration(saved.cpuSeconds) }} of CPU time: {{ withTrueMinus(placeText(saved)) }}.
      </p>
    </SearchProgress>
    <OptimalFolds v-if="folds.length > 0" :solutions="folds" :designed="problem.plan !== 'A'" />
  </div>
</template>

<style scoped>
/* A count can have hundreds of digits. */
.proof-panel {
  overflow-wrap: anywhere;
}
</style>
