<!-- What the library says of one fold. Any edit puts the fold in the library. -->
<script setup lang="ts">
import { BookmarkPlus, Star, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { tagsIn, type Curation, type LibraryEntry } from '#shared/hp/curation.ts';
import { runCommand } from '../api/use-command.ts';
import { useQuery } from '../api/use-query.ts';
import IconButton from '../controls/IconButton.vue';
import PushButton from '../controls/PushButton.vue';
import ChipList from './ChipList.vue';
import { labelSolutions, removeSolutions } from './curate.ts';
import { draftKey, useDrafts } from './drafts.ts';
import SavedField from './SavedField.vue';

const { figure, entry } = defineProps<{ figure: FoldFigure; entry: LibraryEntry | null }>();

const { data: library } = useQuery('library.overview');
const drafts = useDrafts();
const state = computed(() => {
  const own = (['name', 'note', 'citation'] as const).map((field) => drafts.byKey.get(draftKey(figure, field)));
  if (own.some((draft) => draft?.error)) return 'Not saved';
  if (own.some((draft) => draft?.unsaved)) return 'Saving…';
  return entry ? 'Saved in the library' : 'Not in the library';
});

async function add(curation: Partial<Curation> = {}): Promise<boolean> {
  return (await runCommand('library.add', { solution: figure, ...curation })) !== undefined;
}

function toggleStar(): void {
  if (entry?.starred) void runCommand('library.label', { ids: [entry.id], label: { kind: 'star' }, on: false });
  else void add({ starred: true });
}

function takeOff(kind: 'tag' | 'collection', name: string): void {
  if (entry) void labelSolutions([entry.id], { kind, name }, false);
}
</script>

<template>
  <div class="entry stack">
    <div class="entry-state row">
      <strong role="status">{{ state }}</strong>
      <IconButton class="entry-star" :icon="Star" label="Star" :pressed="entry?.starred ?? false" @click="toggleStar" />
      <IconButton v-if="entry" :icon="Trash2" label="Remove from the library" @click="removeSolutions([entry.id])" />
      <PushButton v-else size="small" tone="primary" @click="add()">
        <template #icon><BookmarkPlus :size="15" /></template>Add to library
      </PushButton>
    </div>
    <SavedField :figure field="name" label="Name" :stored="entry?.name ?? ''" />
    <ChipList
      label="Tags"
      placeholder="Add a tag"
      :names="entry?.tags ?? []"
      :suggestions="library?.tags.map(({ tag }) => tag) ?? []"
      :add="(typed) => add({ tags: tagsIn(typed) })"
      @remove="takeOff('tag', $event)"
    />
    <ChipList
      label="Collections"
      placeholder="Add to one"
      :names="entry?.collections ?? []"
      :suggestions="library?.collections.map(({ name }) => name) ?? []"
      :add="(name) => add({ collections: [name] })"
      @remove="takeOff('collection', $event)"
    />
    <SavedField :figure field="note" label="Note" :rows="3" :stored="entry?.note ?? ''" />
    <SavedField
      :figure
      field="citation"
      label="Citation, if it is published"
      :rows="1"
      :stored="entry?.citation ?? ''"
    />
  </div>
</template>

<style scoped>
.entry {
  gap: 8px;
}
.entry-state {
  gap: 4px;
}
strong {
  flex: 1;
}
.entry-star[aria-pressed='true'] :deep(svg) {
  color: var(--warning);
  fill: currentcolor;
}
</style>
