<!-- The solutions of a view: their grid, what can be done with a selection, and the detail of one. -->
<script setup lang="ts">
import { defineAsyncComponent, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { Filter, GalleryItem, View } from '#shared/api/gallery.ts';
import { call } from '../api/call.ts';
import { useQuery } from '../api/use-query.ts';
import { notifyError } from '../controls/feedback.ts';
import QueryState from '../controls/QueryState.vue';
import { provideScopeProblem } from '../proofs/scope-problem.ts';
import { useOpenSolution } from './open-solution.ts';
import SelectionBar from './SelectionBar.vue';
import { useSelection } from './selection.ts';
import TileGrid from './TileGrid.vue';

const SolutionDialog = defineAsyncComponent(() => import('./detail/SolutionDialog.vue'));
/** Fetched beyond what is drawn, on each side, so that most scrolling asks for nothing. */
const SPARE = 72;

const { view } = defineProps<{ view: View }>();
const emit = defineEmits<{ group: [group: Filter['groupOf']] }>();

provideScopeProblem(() => view.scope);

const fetched = ref({ from: 0, limit: 2 * SPARE });
watch(
  () => JSON.stringify(view),
  () => (fetched.value.from = 0),
  { flush: 'sync' },
);
const {
  data: page,
  error,
  loading,
} = useQuery('gallery.page', () => ({ ...view, ...fetched.value }), { keepPrevious: true });
const selection = useSelection(
  () => view,
  () => page.value?.total,
);

function fetchAround(first: number, last: number): void {
  const { from, limit } = fetched.value;
  const hasEnough = from <= Math.max(0, first - SPARE / 2) && last + SPARE / 2 < from + limit;
  if (!hasEnough) fetched.value = { from: Math.max(0, first - SPARE), limit: last - first + 1 + 2 * SPARE };
}

const grid = useTemplateRef('grid');
/** Kept as it was opened, so that it stays on show if an edit or a new run moves it. */
const opened = shallowRef<{ item: GalleryItem; position: number } | null>(null);
const { show: showDetail, showAt } = useOpenSolution(goTo);

function open(item: GalleryItem, position: number): void {
  opened.value = { item, position };
  showAt(position);
}

async function goTo(position: number): Promise<void> {
  const item =
    page.value?.items[position - page.value.from] ??
    (await call('gallery.page', { ...view, from: position, limit: 1 }).catch(notifyError))?.items.at(0);
  if (!item) return;
  open(item, position);
  grid.value?.moveTo(position);
}
</script>

<template>
  <div class="browser" :aria-busy="loading">
    <QueryState :error :loading="!page">
      <template v-if="page?.total">
        <SelectionBar :view :selection :total="page.total" />
        <TileGrid
          ref="grid"
          :page
          :view
          :selection
          @visible="fetchAround"
          @open="open"
          @group="view.grouping && emit('group', { grouping: view.grouping, id: $event.id })"
        />
      </template>
      <slot v-else name="empty" />
    </QueryState>
    <SolutionDialog
      v-if="opened"
      v-model:show="showDetail"
      :solution="opened.item"
      :level="view.level"
      :scope="view.scope"
      :position="opened.position"
      :total="page?.total ?? 0"
      @go="goTo"
    />
  </div>
</template>

<style scoped>
.browser {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 4px;
  min-height: 0;
}
</style>
