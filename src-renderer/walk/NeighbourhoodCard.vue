<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import type { WalkStep } from '#shared/api/walks.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import FoldPicture from '../components/FoldPicture.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import type { Column } from '../components/table-columns.ts';
import TableCard from '../components/TableCard.vue';
import { narration, signed, type NeighbourView } from './neighbourhood.ts';

/** Past this, a picture or a coordinate for each neighbour would be too small to read and too slow to draw. */
const LONGEST_SHOWN_CHAIN = 64;
const LAYOUTS = [
  { value: 'tiles', label: 'Tiles' },
  { value: 'table', label: 'Table' },
];

const props = defineProps<{ lattice: LatticeName; step: WalkStep; views: readonly NeighbourView[] }>();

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
  { title: 'Value', value: ({ value }) => value, render: ({ value }) => signed(value) },
  { title: 'State', value: ({ state }) => state },
];
const subtitle = computed(() => narration(props.step, props.views));

/** Scrolls the tiles alone, where scrollIntoView would move the whole screen. */
async function revealTaken(): Promise<void> {
  await nextTick();
  const [list, taken] = [tiles.value, tiles.value?.querySelector<HTMLElement>('[data-state="taken"]')];
  if (!list || !taken) return;
  const leastScroll = taken.offsetTop + taken.offsetHeight + 8 - list.clientHeight;
  list.scrollTop = Math.max(leastScroll, Math.min(list.scrollTop, taken.offsetTop));
}
watch(() => props.views, revealTaken, { immediate: true });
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
      <ul ref="tiles" class="tiles" tabindex="0" aria-label="Neighbours">
        <li
          v-for="({ place, change, bead, coordinate, value, state }, at) in views"
          :key="at"
          class="tile"
          :data-state="state"
        >
          <p class="tile-head">
            <b class="numeric" :class="{ infeasible: value > 0 }">{{ signed(value) }}</b>
            <span v-if="!state.endsWith('probed')" class="tile-state">{{ state }}</span>
          </p>
          <div v-if="isShort" class="tile-picture">
            <FoldPicture :figure="{ lattice, ...coordinate }" :options="{ highlightedBeads: [bead] }" />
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
  --tile: clamp(82px, 6.6vw, 132px);
}
.neighbourhood :deep(.table-scroller) {
  flex: 1 1 0;
}
.tiles {
  position: relative;
  display: grid;
  flex: 1 1 0;
  grid-template-columns: repeat(auto-fill, minmax(var(--tile), 1fr));
  align-content: start;
  gap: 4px;
  margin: 0;
  padding: 0 12px 10px;
  overflow: auto;
  list-style: none;
  outline-offset: -2px;
}
.tile {
  padding: 1px 3px;
  border: 1px solid var(--border);
  border-radius: 6px;
}
.tile[data-state='taken'],
.tile[data-state='tied'] {
  border-color: var(--accent);
  color: var(--accent);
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
  padding: 0 2px;
  line-height: 16px;
}
.tile-picture {
  height: clamp(54px, 15vh - 54px, 120px);
}
.tile-state,
.tile-move {
  font-size: 10.5px;
  line-height: 15px;
  text-align: center;
}
.infeasible {
  color: var(--danger);
}
</style>
