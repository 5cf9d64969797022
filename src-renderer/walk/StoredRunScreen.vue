<script setup lang="ts">
import { ChevronLeft, ChevronRight, CircleCheck } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { WalkOverview } from '#shared/api/walks.ts';
import { PLAN_NAMES } from '#shared/hp/problem.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { useQuery } from '../api/use-query.ts';
import IconButton from '../controls/IconButton.vue';
import NoticeBar from '../controls/NoticeBar.vue';
import QueryState from '../controls/QueryState.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import StatusTag from '../controls/StatusTag.vue';
import { formatValue } from './neighbourhood.ts';
import WalkReplay from './WalkReplay.vue';

const { experiment, run } = defineProps<{ experiment: number; run: number }>();

const router = useRouter();
const { data, error, loading } = useQuery('walks.ofRun', () => ({ experiment, run }));
const replayed = shallowRef<WalkOverview | null>(null);

const parent = computed(() => ({
  label: data.value?.experimentName ?? 'Experiment',
  to: `/experiments/${experiment}`,
}));
const subtitle = computed(() => {
  if (!data.value) return undefined;
  const { problem, solver, seed, target } = data.value.walk;
  const { walkLength, probes } = data.value.run;
  const effort = `${counted(walkLength, 'step')}, ${counted(probes, 'probe')}`;
  return `${solver} · ${PLAN_NAMES[problem.plan]} · ${problem.lattice} lattice · ${data.value.hasTarget ? 'target' : 'no target, bound'} ${formatValue(target)} · seed ${seed} · ${effort}`;
});
const agrees = computed(() => {
  if (!data.value || !replayed.value) return null;
  const [stored, { best, walkLength, probes }] = [data.value.run, replayed.value];
  return (
    best.sequence === stored.sequence &&
    best.fold === stored.fold &&
    walkLength === stored.walkLength &&
    probes === stored.probes
  );
});

const openRun = (index: number): unknown => router.replace({ query: { experiment, run: index } });
</script>

<template>
  <ScreenFrame :title="`Walk of run ${formatNumber(run + 1)}`" :subtitle :parent fill>
    <template v-if="data" #tags>
      <StatusTag v-if="data.run.stop === 'target'" tone="good">Hit at {{ formatValue(data.run.value) }}</StatusTag>
      <StatusTag v-else tone="warning">Censored by {{ data.run.stop }} at {{ formatValue(data.run.value) }}</StatusTag>
      <StatusTag v-if="agrees" :icon="CircleCheck">The replay ends as the stored run did</StatusTag>
    </template>
    <template #actions>
      <IconButton :icon="ChevronLeft" label="Previous run" :disabled="!(run > 0)" @click="openRun(run - 1)" />
      <IconButton
        :icon="ChevronRight"
        label="Next run"
        :disabled="!data || run + 1 >= data.runs"
        @click="openRun(run + 1)"
      />
    </template>
    <NoticeBar v-if="agrees === false" tone="danger">
      This replay does not end where the stored run did, so it is not the walk that was stored.
    </NoticeBar>
    <QueryState :error :loading>
      <WalkReplay
        v-if="data"
        :key="JSON.stringify(data.walk)"
        :walk="data.walk"
        :goal="data.hasTarget ? 'target' : 'bound'"
        @vue:before-mount="replayed = null"
        @ended="replayed = $event"
      />
    </QueryState>
  </ScreenFrame>
</template>
