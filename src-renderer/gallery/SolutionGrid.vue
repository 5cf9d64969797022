<!-- A scope's unique solutions, as a card for another screen. -->
<script setup lang="ts">
import { LayoutGrid } from '@lucide/vue';
import { computed, ref } from 'vue';
import { viewSchema, type Scope, type View } from '#shared/api/gallery.ts';
import { UNIQUENESS_LEVELS } from '#shared/hp/uniqueness.ts';
import { useQuery } from '../api/use-query.ts';
import LinkButton from '../controls/LinkButton.vue';
import PanelCard from '../controls/PanelCard.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import NoSolutions from './NoSolutions.vue';
import type { ViewOptions } from './route-view.ts';
import SolutionBrowser from './SolutionBrowser.vue';
import { summaryText } from './summary-text.ts';
import { LEVEL_WORDS } from './wording.ts';

const LEVELS = UNIQUENESS_LEVELS.map((value) => ({ value, label: LEVEL_WORDS[value].label }));

const { scope, maxHeight = 460 } = defineProps<{ scope: Scope; maxHeight?: number }>();

const options = ref<ViewOptions>(viewSchema.omit({ scope: true }).parse({}));
const view = computed((): View => ({ scope, ...options.value }));
const { data: summary } = useQuery('gallery.summary', () => view.value, { keepPrevious: true });
const gallery = computed(() => {
  const { level, withCensored } = options.value;
  const query =
    scope.kind === 'experiment'
      ? { experiment: scope.experiment }
      : scope.kind === 'study'
        ? { study: scope.study }
        : {};
  return { path: '/gallery', query: { ...query, view: JSON.stringify({ level, withCensored }) } };
});
</script>

<template>
  <PanelCard title="Unique solutions" :subtitle="summary && summaryText(summary, view)">
    <template #actions>
      <label v-if="summary?.censoredRuns" class="small">
        <input v-model="options.withCensored" type="checkbox" /> Censored runs’ best folds
      </label>
      <SegmentedControl v-model="options.level" label="Unique up to" :options="LEVELS" />
      <LinkButton :to="gallery" :icon="LayoutGrid">Open in gallery</LinkButton>
    </template>
    <SolutionBrowser :view :style="{ flex: 'auto', height: `${maxHeight}px`, maxHeight: 'max-content' }">
      <template #empty>
        <NoSolutions v-model="options" :summary><p class="muted">No run has found a solution yet.</p></NoSolutions>
      </template>
    </SolutionBrowser>
  </PanelCard>
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
}
</style>
