<script setup lang="ts">
import { FileUp, Folder, LayoutGrid, Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRoute } from 'vue-router';
import type { View } from '#shared/api/gallery.ts';
import { useQuery } from '../api/use-query.ts';
import EmptyState from '../controls/EmptyState.vue';
import LinkButton from '../controls/LinkButton.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import TextField from '../controls/TextField.vue';
import PushButton from '../controls/PushButton.vue';
import FilterPanel from '../gallery/FilterPanel.vue';
import NoSolutions from '../gallery/NoSolutions.vue';
import OrderControls from '../gallery/OrderControls.vue';
import { importText } from '../transfer/import-queue.ts';
import { idInQuery, useViewOptions } from '../gallery/route-view.ts';
import SolutionBrowser from '../gallery/SolutionBrowser.vue';
import { summaryText } from '../gallery/summary-text.ts';
import CollectionMenu from './CollectionMenu.vue';
import LibraryShelves from './LibraryShelves.vue';
import PaperShelf from './PaperShelf.vue';
import ReferenceDialog from './ReferenceDialog.vue';
import { SHELVES } from './shelves.ts';

const COLLECTION_ADVICE = 'Select solutions in the gallery or the library, and choose “Collection…”.';

const route = useRoute();
const { data: library } = useQuery('library.overview');
const collectionId = computed(() => idInQuery(route.query.collection));
const collection = computed(() => library.value?.collections.find((one) => one.collection === collectionId.value));
const shelf = computed(() => SHELVES.find(({ key }) => key === route.query.shelf) ?? SHELVES[0]);
const isPaper = computed(() => shelf.value.key === 'paper');

const options = useViewOptions({ sort: 'arrival', descending: true });
const view = computed((): View => ({
  ...options.value,
  scope: collectionId.value ? { kind: 'collection', collection: collectionId.value } : { kind: 'library' },
  filter: { ...options.value.filter, mark: shelf.value.mark ?? null },
}));
const { data: summary } = useQuery('gallery.summary', () => (isPaper.value ? null : view.value), {
  keepPrevious: true,
});
/** A shelf's mark is not a filter that the user set, so counts are out of the shelf. */
const shelfSummary = computed(() => {
  const { mark, count } = shelf.value;
  return summary.value && mark && count
    ? library.value && { ...summary.value, unfiltered: library.value[count] }
    : summary.value;
});
const subtitle = computed(() => {
  if (isPaper.value) return 'From Brglez 2014, Informacije MIDEM 44(1). Each has been rescored.';
  return shelfSummary.value ? summaryText(shelfSummary.value, view.value, 'solution') : ' ';
});
const addingReference = ref(false);
</script>

<template>
  <ScreenFrame
    :title="collection?.name ?? (shelf.key ? shelf.title : 'Library')"
    :parent="collection || shelf.key ? { label: 'Library', to: '/library' } : undefined"
    :subtitle
    :fill="!isPaper"
  >
    <template #aside>
      <PushButton tone="primary" soft class="add" @click="addingReference = true">
        <template #icon><Plus :size="15" /></template>Add a published solution
      </PushButton>
      <LibraryShelves :library :shelf :collection="collectionId" />
      <FilterPanel v-if="!isPaper" v-model="options.filter" :facets="summary?.facets" />
    </template>
    <template #tags><CollectionMenu v-if="collection" :collection /></template>
    <template v-if="!isPaper" #actions>
      <TextField
        v-model="options.filter.text"
        label="Search"
        hide-label
        type="search"
        placeholder="Name, instance, tag, note"
      />
      <OrderControls v-model="options" in-library />
    </template>
    <PaperShelf v-if="isPaper" />
    <SolutionBrowser v-else :view @group="options.filter.groupOf = $event">
      <template #empty>
        <NoSolutions v-model="options" :summary="shelfSummary">
          <EmptyState
            :icon="collection ? Folder : shelf.icon"
            title="Nothing here yet"
            :text="collection ? COLLECTION_ADVICE : shelf.advice"
          >
            <LinkButton to="/gallery" :icon="LayoutGrid" tone="primary">Open the gallery</LinkButton>
            <PushButton @click="importText()"
              ><template #icon><FileUp :size="15" /></template>Import folds</PushButton
            >
          </EmptyState>
        </NoSolutions>
      </template>
    </SolutionBrowser>
    <ReferenceDialog v-model:show="addingReference" :collection="collection?.name" />
  </ScreenFrame>
</template>

<style scoped>
.add {
  flex: none;
}
</style>
