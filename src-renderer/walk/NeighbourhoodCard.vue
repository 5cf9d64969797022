<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import type { WalkStep } from '#shared/api/walks.ts';
import type { DrawingOptions } from '#shared/drawing/fold-drawing.ts';
import type { Problem } from '#shared/hp/problem.ts';
import type { Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { WalkRules } from '#shared/walk/rules.ts';
import FoldPicture from '../folds/FoldPicture.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import type { Column } from '../controls/table-columns.ts';
import TableCard from '../controls/TableCard.vue';
import { narration, neighbourViews, formatValue, type NeighbourView } from './neighbourhood.ts';
import { steadySites } from './steady-sites.ts';

/** Past this, a picture or a coordinate for each neighbour would be too small to read and too slow to draw. */
const LONGEST_SHOWN_CHAIN = 64;
/** In pixels, with the gap. */
const [SMALLEST_TILE, LARGEST_TILE, PLAIN_TILE_HEIGHT, GAP] = [82, 190, 38, 4];
const LAYOUTS = [
  { value: 'tiles', label: 'Tiles' },
  { value: 'table', label: 'Table' },
];

const props = defineProps<{ problem: Problem; rules: WalkRules; step: WalkStep; sites: readonly Site[] }>();

const { lattice } = props.problem;
const views = computed(() => neighbourViews(props.problem, props.step, props.rules));
const layout = ref('tiles');
const tiles = useTemplateRef('tiles');
const isShort = props.step.pivot.sequence.length <= LONGEST_SHOWN_CHAIN;
const coordinateColumns: Column<NeighbourView>[] = [
  { title: 'Sequence', value: ({ coordinate }) => coordinate.sequence, mono: true },
  { title: 'Fold', value: ({ coordinate }) => coordinate.fold, mono: true },
];
const columns: Column<NeighbourView>[] = [
  { title: 'Move', value: ({ place, change }) => `${place}: ${change}` },
  ...(isShort ? coordinateColumns : []),
  { title: 'Value', value: ({ value }) => value, render: ({ value }) => formatValue(value) },
  { title: 'State', value: ({ state }) => state },
];
const subtitle = computed(() => narration(props.step, views.value, props.rules));

/** Sized for the most neighbours yet seen, so that tiles do not jump about from step to step. */
const mostTiles = computed<number>((most = 0) => Math.max(most, views.value.length));
const { width, height } = useElementSize(tiles);
const grid = computed(() => {
  const mostColumns = Math.max(1, Math.floor(width.value / SMALLEST_TILE));
  const layouts = Array.from({ length: mostColumns }, (_, fewer) => {
    const columnCount = mostColumns - fewer;
    const rowHeight = height.value / Math.ceil(mostTiles.value / columnCount);
    return { columnCount, side: Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, width.value / columnCount, rowHeight)) };
  });
  const { columnCount, side } = layouts.reduce((best, other) => (other.side > best.side ? other : best));
  const rowHeight = Math.floor(isShort ? side : PLAIN_TILE_HEIGHT) - GAP;
  return {
    gap: `${GAP}px`,
    gridTemplateColumns: `repeat(${columnCount}, minmax(0, 1fr))`,
    gridAutoRows: `${rowHeight}px`,
  };
});

const optionsFor = ({ coordinate, bead }: NeighbourView): DrawingOptions => ({
  sites: steadySites(LATTICES[lattice], coordinate.fold, props.sites),
  highlightedBeads: [bead],
});

/** Scrolls the tiles alone, where scrollIntoView would move the whole screen. */
async function revealTaken(): Promise<void> {
  await nextTick();
  const [list, taken] = [tiles.value, tiles.value?.querySelector<HTMLElement>('[data-state="taken"]')];
  if (!list || !taken) return;
  const leastScroll = taken.offsetTop + taken.offsetHeight + 8 - list.clientHeight;
  list.scrollTop = Math.max(leastScroll, Math.min(list.scrollTop, taken.offsetTop));
}
watch(views, revealTaken, { immediate: true });
</script>

<template>
  <TableCard
    class="neighbourhood"
    title="Neighbourhood"
    :subtitle
    :columns
    :rows="views"
    sortable
    empty="This pivot has no neighbours."
  >
    <template #actions><SegmentedControl v-model="layout" label="Show neighbours as" :options="LAYOUTS" /></template>
    <template v-if="layout === 'tiles' && views.length > 0" #default>
      <ul ref="tiles" class="tiles" :style="grid" tabindex="0" aria-label="Neighbours">
        <li
          v-for="({ place, change, coordinate, value, state }, at) in views"
          :key="at"
          class="tile"
          :data-state="state"
        >
          <p class="tile-head">
            <b class="numeric" :class="{ infeasible: value > 0 }">{{ formatValue(value) }}</b>
            <span v-if="!state.endsWith('probed')" class="tile-state">{{ state }}</span>
          </p>
          <div v-if="isShort" class="tile-picture">
            <FoldPicture :figure="{ lattice, ...coordinate }" :options="optionsFor(views[at])" />
          </div>
          <p class="tile-move muted numeric">{{ place }} {{ change }}</p>
        </li>
      </ul>
    </template>
  </TableCard>
</template>

<style scoped>
.neighbourhood {
  min-height: 0;
}
.neighbourhood :deep(.table-scroller) {
  flex: 1 1 0;
}
.tiles {
  position: relative;
  display: grid;
  flex: 1 1 0;
  align-content: start;
  margin: 0;
  padding: 0 12px 10px;
  overflow: auto;
  list-style: none;
  scrollbar-gutter: stable;
  scrollbar-width: thin;
  outline-offset: -2px;
}
.tile {
  display: flex;
  flex-direction: column;
  padding: 0 1px;
  content-visibility: auto;
  border: 1px solid var(--border);
  border-radius: 6px;
}
.tile[data-state='taken'],
.tile[data-state='tied'] {
  border-color: var(--accent);
  color: var(--accent);
}
.tile[data-state='outranked'] {
  border: 1px dotted var(--accent);
}
.tile[data-state='taken'] {
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 1px var(--accent);
}
.tile[data-state='marked'] {
  border: 1px dashed var(--border-strong);
  background: var(--sunken);
  color: var(--text-muted);
}
.tile[data-state='marked'] .tile-picture {
  opacity: 0.4;
}
.tile-head {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  padding: 0 4px;
  line-height: 16px;
}
.tile-picture {
  position: relative;
  flex: 1;
}
.tile-picture svg {
  position: absolute;
  inset: 0;
}
.tile-state,
.tile-move {
  font-size: 10px;
  line-height: 15px;
  text-align: center;
}
.infeasible {
  color: var(--danger);
}
</style>
