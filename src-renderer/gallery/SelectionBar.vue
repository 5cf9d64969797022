<script setup lang="ts">
import { BookmarkPlus, FolderMinus, FolderPlus, GitCompareArrows, Star, Tag, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { isLibraryScope, type View } from '#shared/api/gallery.ts';
import { tagsIn } from '#shared/hp/curation.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { call } from '../api/call.ts';
import { useQuery } from '../api/use-query.ts';
import { pairParameters } from '../compare/address.ts';
import MenuButton, { type MenuItem } from '../controls/MenuButton.vue';
import { keepSolutions, labelSolutions, removeSolutions } from '../curation/curate.ts';
import NameDialog from '../controls/NameDialog.vue';
import PushButton from '../controls/PushButton.vue';
import ProveAllButton from '../proofs/ProveAllButton.vue';
import ExportMenu from '../transfer/ExportMenu.vue';
import type { Selection } from './selection.ts';

const { view, selection } = defineProps<{ view: View; selection: Selection; total: number }>();

const count = computed(() => selection.ids.value.size);
const ids = (): number[] => [...selection.ids.value];
const { data: library } = useQuery('library.overview', () => (count.value > 0 ? {} : null));
const collection = computed(() => {
  const { scope } = view;
  return library.value?.collections.find((one) => scope.kind === 'collection' && one.collection === scope.collection);
});

const showQuestion = ref(false);
const question = ref({ kind: 'tag' as 'tag' | 'collection', on: true, title: '', confirm: '' });
const suggestions = computed(() =>
  question.value.kind === 'tag'
    ? library.value?.tags.map(({ tag }) => tag)
    : library.value?.collections.map(({ name }) => name),
);

function ask(kind: 'tag' | 'collection', on: boolean, title: string, confirm: string): void {
  question.value = { kind, on, title, confirm };
  showQuestion.value = true;
}

async function label(typed: string): Promise<boolean> {
  const { kind, on } = question.value;
  // An imported tag may have a comma in it, and must come off whole.
  const names = kind === 'collection' || (!on && suggestions.value?.includes(typed)) ? [typed] : tagsIn(typed);
  if (names.length === 0) throw new Error('Type a tag, or several with commas between them.');
  return labelSolutions(
    ids(),
    names.map((name) => ({ kind, name })),
    on,
  );
}

const router = useRouter();
async function compare(): Promise<void> {
  const [first, second] = await call('solutions.get', { ids: ids() });
  await router.push({ path: '/compare', query: pairParameters(first, second) });
}

const more = computed((): MenuItem[] => {
  const name = collection.value?.name;
  const leave = (from: string): MenuItem => ({
    label: 'Take out of this collection',
    icon: FolderMinus,
    run: () => labelSolutions(ids(), { kind: 'collection', name: from }, false),
  });
  return [
    { label: 'Compare two side by side', icon: GitCompareArrows, disabled: count.value !== 2, run: compare },
    { label: 'Unstar', icon: Star, divided: true, run: () => labelSolutions(ids(), { kind: 'star' }, false) },
    {
      label: 'Take off a tag…',
      icon: Tag,
      run: () => ask('tag', false, `Take a tag off ${counted(count.value, 'solution')}`, 'Take off'),
    },
    ...(name ? [leave(name)] : []),
    { label: 'Remove from the library…', icon: Trash2, divided: true, run: () => removeSolutions(ids()) },
  ];
});
</script>

<template>
  <div class="selection row">
    <label class="selection-all row">
      <input
        type="checkbox"
        :checked="count >= total"
        :indeterminate="count > 0 && count < total"
        @change="count >= total ? selection.clear() : selection.selectAll()"
      />
      Select all
    </label>
    <template v-if="count > 0">
      <strong class="numeric" role="status">{{ formatNumber(count) }} selected</strong>
      <PushButton v-if="!isLibraryScope(view.scope)" size="small" @click="keepSolutions(ids())">
        <template #icon><BookmarkPlus :size="15" /></template>Add to library
      </PushButton>
      <PushButton size="small" @click="labelSolutions(ids(), { kind: 'star' }, true)">
        <template #icon><Star :size="15" /></template>Star all
      </PushButton>
      <PushButton size="small" @click="ask('tag', true, `Tag ${counted(count, 'solution')}`, 'Tag')">
        <template #icon><Tag :size="15" /></template>Tag…
      </PushButton>
      <PushButton
        size="small"
        @click="ask('collection', true, `Add ${counted(count, 'solution')} to a collection`, 'Add')"
      >
        <template #icon><FolderPlus :size="15" /></template>Collection…
      </PushButton>
      <ProveAllButton size="small" :source="() => ({ kind: 'solutions', ids: ids() })" />
      <MenuButton label="More" size="small" :items="more" />
      <PushButton size="small" quiet @click="selection.clear">Clear</PushButton>
    </template>
    <span v-else class="selection-keys muted small truncate">
      Arrows move, <kbd>Enter</kbd> opens, <kbd>Space</kbd> selects, <kbd>Shift</kbd> extends, <kbd>S</kbd> stars
    </span>
    <ExportMenu
      style="margin-left: auto"
      size="small"
      :label="count > 0 ? 'Export these' : 'Export all'"
      :source="count > 0 ? { kind: 'selection', view, ids: ids() } : { kind: 'view', view }"
    />
    <NameDialog
      v-model:show="showQuestion"
      :title="question.title"
      :label="question.kind === 'tag' ? 'Tag' : 'Collection, new or existing'"
      :confirm="question.confirm"
      :suggestions
      :submit="label"
    />
  </div>
</template>

<style scoped>
.selection {
  flex: none;
  min-height: 30px;
}
.selection-all {
  gap: 4px;
  margin-right: 8px;
  padding-left: 5px;
}
.selection-keys {
  flex: 1 1 0;
  text-align: right;
}
</style>
