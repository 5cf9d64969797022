<script lang="ts">
/** Where the user was when a grid last went away, so that Back from the editor finds the place again. */
let lastPlace = { view: '', position: 0 };
</script>

<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { useElementSize } from '@vueuse/core';
import { computed, onBeforeUnmount, ref, useId, useTemplateRef, watch } from 'vue';
import { isLibraryScope, type GalleryItem, type GalleryPage, type View } from '#shared/api/gallery.ts';
import { runCommand } from '../api/use-command.ts';
import GroupBand from './GroupBand.vue';
import type { Selection } from './selection.ts';
import SolutionTile from './SolutionTile.vue';

const TILE = { width: 164, height: 222, bandHeight: 25 };
/** In a narrow card, tiles shrink a little to keep four in a row. */
const SQUEEZED = { width: 136, columns: 4 };

const { page, view, selection } = defineProps<{ page: GalleryPage; view: View; selection: Selection }>();
const emit = defineEmits<{
  visible: [first: number, last: number];
  open: [item: GalleryItem, position: number];
  group: [item: GalleryItem];
}>();

const gridId = useId();
const scroller = useTemplateRef('scroller');
const { width, height } = useElementSize(scroller);
const columns = computed(() =>
  Math.max(
    1,
    Math.floor(width.value / TILE.width),
    Math.min(SQUEEZED.columns, Math.floor(width.value / SQUEEZED.width)),
  ),
);
const rowHeight = computed(() => TILE.height + (page.groups === null ? 0 : TILE.bandHeight));
const rowCount = computed(() => (width.value > 0 ? Math.ceil(page.total / columns.value) : 0));
const virtualizer = useVirtualizer(
  computed(() => ({
    count: rowCount.value,
    getScrollElement: () => scroller.value,
    estimateSize: () => rowHeight.value,
    overscan: 1,
  })),
);
const itemAt = (position: number): GalleryItem | undefined => page.items[position - page.from];
const rows = computed(() =>
  virtualizer.value.getVirtualItems().map(({ index, start }) => {
    const first = index * columns.value;
    const positions = Array.from({ length: Math.min(columns.value, page.total - first) }, (_, at) => first + at);
    return { index, start, cells: positions.map((position) => ({ position, item: itemAt(position) })) };
  }),
);
const drawn = computed(() => [
  rows.value.at(0)?.cells.at(0)?.position ?? 0,
  rows.value.at(-1)?.cells.at(-1)?.position ?? 0,
]);

/** The tile that the keys act on. The focus stays on the grid, since tiles come and go as it scrolls. */
const cursor = ref(0);
const cursorIsDrawn = computed(
  () => rows.value.length > 0 && cursor.value >= drawn.value[0] && cursor.value <= drawn.value[1],
);

function moveTo(position: number): void {
  cursor.value = Math.max(0, Math.min(page.total - 1, position));
  virtualizer.value.scrollToIndex(Math.floor(cursor.value / columns.value));
}

function toggleStar({ id, entry }: GalleryItem): void {
  void runCommand('library.label', { ids: [id], label: { kind: 'star' }, on: !entry?.starred });
}

function click(event: MouseEvent, item: GalleryItem, position: number, onCheckbox = false): void {
  cursor.value = position;
  scroller.value?.focus({ preventScroll: true });
  if (event.shiftKey) {
    event.preventDefault();
    void selection.extendTo(position);
  } else if (onCheckbox || event.ctrlKey || event.metaKey) selection.toggle(item.id, position);
  else emit('open', item, position);
}

function actionOf({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => unknown) | undefined {
  const screenful = columns.value * Math.max(1, Math.floor(height.value / rowHeight.value));
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns.value,
    ArrowDown: columns.value,
    PageUp: -screenful,
    PageDown: screenful,
    Home: -page.total,
    End: page.total,
  };
  if (altKey) return undefined;
  if (key in steps) {
    return () => {
      if (shiftKey) void selection.extendTo(cursor.value);
      moveTo(cursor.value + steps[key]);
      if (shiftKey) void selection.extendTo(cursor.value);
    };
  }
  if (ctrlKey || metaKey) return key === 'a' ? selection.selectAll : undefined;
  if (key === 'Escape') return selection.clear;
  const item = itemAt(cursor.value);
  if (!item) return undefined;
  return {
    enter: () => emit('open', item, cursor.value),
    ' ': () => selection.toggle(item.id, cursor.value),
    s: () => toggleStar(item),
    g: () => emit('group', item),
  }[key.toLowerCase()];
}

function press(event: KeyboardEvent): void {
  const action = actionOf(event);
  if (!action) return;
  event.preventDefault();
  action();
}

const viewText = computed(() => JSON.stringify(view));
watch(viewText, () => moveTo(0));
watch(rowHeight, () => virtualizer.value.measure());
watch(
  () => page.total,
  (total) => (cursor.value = Math.min(cursor.value, total - 1)),
);
watch(drawn, ([first, last]) => emit('visible', first, last));
watch(rowCount, () => lastPlace.view === viewText.value && moveTo(lastPlace.position), { once: true, flush: 'post' });
onBeforeUnmount(() => (lastPlace = { view: viewText.value, position: cursor.value }));

defineExpose({ moveTo });
</script>

<template>
  <div
    ref="scroller"
    class="tiles"
    role="grid"
    tabindex="0"
    aria-label="Solutions"
    aria-multiselectable="true"
    :aria-rowcount="rowCount"
    :aria-activedescendant="cursorIsDrawn ? `${gridId}-${cursor}` : undefined"
    @keydown="press"
  >
    <div class="tiles-extent" role="rowgroup" :style="{ height: `${rowCount * rowHeight}px` }">
      <div
        v-for="row in rows"
        :key="row.index"
        class="tiles-row"
        role="row"
        :aria-rowindex="row.index + 1"
        :style="{
          top: `${row.start}px`,
          height: `${rowHeight}px`,
          gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
        }"
      >
        <div
          v-for="({ position, item }, column) in row.cells"
          :id="`${gridId}-${position}`"
          :key="position"
          class="tiles-cell"
          :class="{ 'tiles-cursor': position === cursor }"
          role="gridcell"
          :aria-selected="item && selection.ids.value.has(item.id)"
          :aria-busy="!item"
        >
          <template v-if="item">
            <GroupBand
              v-if="item.place && view.grouping"
              :item
              :place="item.place"
              :grouping="view.grouping"
              :starts-row="column === 0"
              @click="emit('group', item)"
            />
            <SolutionTile
              :item
              :selected="selection.ids.value.has(item.id)"
              :in-library="isLibraryScope(view.scope)"
              @click="click($event, item, position)"
              @select="click($event, item, position, true)"
              @star="toggleStar(item)"
            />
          </template>
          <div v-else class="tiles-blank" />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.tiles {
  flex: 0 1 auto;
  min-height: 0;
  margin: 0 -4px;
  overflow: hidden auto;
  outline: none;
  scrollbar-gutter: stable;
}
.tiles-extent {
  position: relative;
}
.tiles-row {
  position: absolute;
  display: grid;
  width: 100%;
}
.tiles-cell {
  display: flex;
  flex-direction: column;
  min-height: 0;
  padding: 4px;
}
.tiles:focus-visible .tiles-cursor > :last-child {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
.tiles-blank {
  flex: 1;
  border-radius: var(--radius);
  background: var(--sunken);
}
</style>
