<script setup lang="ts">
import { refDebounced } from '@vueuse/core';
import type { ECElementEvent } from 'echarts';
import { computed } from 'vue';
import type { WalkOverview, WalkSettings, WalkStep } from '#shared/api/walks.ts';
import type { Palette } from '#shared/drawing/palette.ts';
import type { Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { WALK_RULES } from '#shared/walk/rules.ts';
import ChartCard from '../figures/ChartCard.vue';
import QueryState from '../controls/QueryState.vue';
import StepPlayer from '../controls/StepPlayer.vue';
import PushButton from '../controls/PushButton.vue';
import NeighbourhoodCard from './NeighbourhoodCard.vue';
import PivotCard from './PivotCard.vue';
import { steadySites } from './steady-sites.ts';
import { useReplay } from './use-replay.ts';
import { nearbyStepsChart, wholeWalkChart } from './walk-charts.ts';

/** The pivot follows every move of the slider. What costs more to draw waits for a lull, though never for long. */
const [LULL_MS, LONGEST_WAIT_MS] = [50, 400];
/** A finer cursor would redraw the whole walk's chart for no visible change. */
const CURSOR_PLACES = 1000;
const CHART_HEIGHT = 110;

/** The walk never changes: another walk gets another component. */
const { walk, goal = 'target' } = defineProps<{
  walk: WalkSettings;
  /** What the energy at which it stops is called. */
  goal?: 'target' | 'bound';
}>();
const emit = defineEmits<{ ended: [overview: WalkOverview] }>();

const { overview, wanted, shown, error } = useReplay(walk, (whole) => emit('ended', whole));
const rules = WALK_RULES[walk.solver];
const lattice = LATTICES[walk.problem.lattice];
const frame = computed<{ step: WalkStep; page: WalkStep[]; sites: Site[] } | null>(
  (earlier) =>
    shown.value && { ...shown.value, sites: steadySites(lattice, shown.value.step.pivot.fold, earlier?.sites) },
);
const lulled = refDebounced(frame, LULL_MS, { maxWait: LONGEST_WAIT_MS });
const settled = computed(() => lulled.value ?? frame.value);

const cursor = computed(() => {
  const grain = Math.max(1, Math.floor((overview.value?.walkLength ?? 0) / CURSOR_PLACES));
  return grain * Math.floor((settled.value?.step.step ?? 0) / grain);
});
const wholeChart = computed(() => {
  const [whole, step] = [overview.value, cursor.value];
  return whole && ((palette: Palette) => wholeWalkChart(whole, { target: walk.target, goal }, step, palette));
});
const nearbyChart = computed(() => {
  const near = settled.value;
  return near && ((palette: Palette) => nearbyStepsChart(near.page, near.step.step, palette));
});
const wholeSummary = computed(() => {
  if (!overview.value) return '';
  const { spanLength, restarts } = overview.value;
  const band = spanLength > 1 ? `Band: the range in each ${formatNumber(spanLength)} steps. ` : '';
  return `${band}◆ New best. ▲ ${counted(restarts, 'restart')}.`;
});

const bestStep = computed(() => overview.value?.bests.at(-1)?.[0] ?? 0);
const nextRestart = computed(() => overview.value?.restartSteps.find((step) => step > wanted.value));

function goToPoint({ value }: ECElementEvent): void {
  if (Array.isArray(value)) wanted.value = Number(value[0]);
}
</script>

<template>
  <QueryState :error :loading="!shown">
    <div v-if="frame && settled" class="replay">
      <div class="replay-pivot">
        <PivotCard :problem="walk.problem" :rules :step="frame.step" :sites="frame.sites" />
        <NeighbourhoodCard :problem="walk.problem" :rules :step="settled.step" :sites="settled.sites" />
      </div>
      <StepPlayer v-model="wanted" :last="overview?.walkLength ?? 0" :growing="!overview?.stop">
        <PushButton size="small" quiet @click="wanted = bestStep">Best pivot</PushButton>
        <PushButton size="small" quiet :disabled="!nextRestart" @click="wanted = nextRestart ?? wanted"
          >Next restart</PushButton
        >
      </StepPlayer>
      <div class="replay-charts">
        <ChartCard
          title="The whole walk"
          :option="wholeChart"
          :height="CHART_HEIGHT"
          empty="Replaying…"
          @pick="goToPoint"
        >
          <template #actions
            ><span class="muted small">{{ wholeSummary }}</span></template
          >
        </ChartCard>
        <ChartCard title="Nearby steps" :option="nearbyChart" :height="CHART_HEIGHT" @pick="goToPoint" />
      </div>
    </div>
  </QueryState>
</template>

<style scoped>
.replay {
  display: grid;
  flex: 1;
  grid-template-rows: minmax(250px, 1fr) auto minmax(min-content, 23vh);
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
.replay-pivot,
.replay-charts {
  display: grid;
  grid-template-columns: minmax(340px, 1fr) minmax(0, 2.3fr);
  gap: 8px;
}
.replay-charts {
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
}
</style>
