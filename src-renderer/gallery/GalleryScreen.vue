<script setup lang="ts">
import { ChartSpline, FlaskConical, Target } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRoute } from 'vue-router';
import { hasRuns, type Scope, type View } from '#shared/api/gallery.ts';
import { useQuery } from '../api/use-query.ts';
import LinkButton from '../controls/LinkButton.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import PushButton from '../controls/PushButton.vue';
import ExperimentCoverage from '../proofs/ExperimentCoverage.vue';
import DiscoveryCard from './DiscoveryCard.vue';
import FilterPanel from './FilterPanel.vue';
import LevelChoice from './LevelChoice.vue';
import NoSolutions from './NoSolutions.vue';
import OrderControls from './OrderControls.vue';
import { idInQuery, useViewOptions } from './route-view.ts';
import ScopeChoice from './ScopeChoice.vue';
import SolutionBrowser from './SolutionBrowser.vue';
import { summaryText } from './summary-text.ts';

/** In a lower window the curve would crowd out the pictures, so it waits to be asked for. */
const ROOM_FOR_CURVE = 900;

const RESULTS_PATHS = { experiment: '/experiments', study: '/studies', table: '/tables', designs: '/designs' };
const WORK_KINDS = ['experiment', 'study', 'table', 'designs'] as const;

const route = useRoute();
/** The work whose solutions are shown, or null for the whole workspace. */
const work = computed(() => {
  const named = WORK_KINDS.map((kind) => ({ kind, id: idInQuery(route.query[kind]) }));
  return named.find(({ id }) => id !== null) ?? null;
});
const scope = computed(
  () => (work.value ? { kind: work.value.kind, [work.value.kind]: work.value.id } : { kind: 'workspace' }) as Scope,
);
const options = useViewOptions();
const view = computed((): View => ({ scope: scope.value, ...options.value }));
const { data: summary } = useQuery('gallery.summary', () => view.value, { keepPrevious: true });
const { data: names } = useQuery('scopes.list');
const showCurve = ref(innerHeight >= ROOM_FOR_CURVE);

const results = computed(() => work.value && `${RESULTS_PATHS[work.value.kind]}/${work.value.id}`);
</script>

<template>
  <ScreenFrame title="Gallery" :subtitle="summary ? summaryText(summary, view) : ' '" fill>
    <template #tags
      ><ExperimentCoverage v-if="scope.kind === 'experiment'" :experiment="scope.experiment" :level="view.level"
    /></template>
    <template #aside>
      <ScopeChoice :chosen="work ? `${work.kind}=${work.id}` : ''" :names="names ?? []" />
      <LevelChoice v-model="options.level" :counts="summary?.unique" />
      <label class="switch"
        ><input v-model="options.withCensored" type="checkbox" />Include censored runs’ best folds</label
      >
      <FilterPanel v-model="options.filter" :facets="summary?.facets" with-marks />
    </template>
    <template #actions>
      <OrderControls v-model="options" />
      <PushButton
        v-if="hasRuns(scope)"
        :soft="showCurve"
        :aria-pressed="showCurve"
        title="Unique solutions against runs"
        @click="showCurve = !showCurve"
      >
        <template #icon><ChartSpline :size="15" /></template>Curve
      </PushButton>
      <LinkButton v-if="results" :to="results" :icon="FlaskConical">Results</LinkButton>
      <LinkButton
        v-else
        to="/census"
        :icon="Target"
        title="Every fold of a length that some sequence has as its only ground state"
        >Designable folds</LinkButton
      >
    </template>
    <DiscoveryCard v-if="showCurve && summary?.unfiltered !== 0 && hasRuns(scope)" class="curve" :view />
    <SolutionBrowser :view @group="options.filter.groupOf = $event">
      <template #empty><NoSolutions v-model="options" :summary /></template>
    </SolutionBrowser>
  </ScreenFrame>
</template>

<style scoped>
.curve {
  flex: none;
  min-height: 238px;
}
.switch {
  display: flex;
  align-items: center;
  gap: 2px;
}
</style>
