<script setup lang="ts">
import { BookmarkCheck, BookmarkPlus } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { runCommand } from '../api/use-command.ts';
import { useQuery } from '../api/use-query.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import QueryState from '../controls/QueryState.vue';
import PushButton from '../controls/PushButton.vue';
import EntryEditor from './EntryEditor.vue';
import KnownAlready from './KnownAlready.vue';

const { figure } = defineProps<{ figure: FoldFigure }>();

const show = ref(false);
/** The dialog stays with the fold that it was opened on, even if a better one takes its place on the screen behind. */
const solution = computed<FoldFigure>((last) =>
  show.value && last ? last : { lattice: figure.lattice, sequence: figure.sequence, fold: figure.fold },
);
const { data: detail, error, loading } = useQuery('solutions.detail', () => ({ solution: solution.value }));

function open(): void {
  if (!detail.value?.entry) void runCommand('library.add', { solution: solution.value });
  show.value = true;
}
</script>

<template>
  <PushButton size="small" :disabled="error !== null" :title="error?.message" @click="open">
    <template #icon><component :is="detail?.entry ? BookmarkCheck : BookmarkPlus" :size="15" /></template>
    {{ detail?.entry ? 'In the library' : 'Add to library' }}
  </PushButton>
  <ModalDialog v-model:show="show" title="Library entry">
    <QueryState :error :loading>
      <template v-if="detail">
        <KnownAlready :detail />
        <EntryEditor :figure="solution" :entry="detail.entry" />
      </template>
    </QueryState>
    <template #actions><PushButton tone="primary" @click="show = false">Done</PushButton></template>
  </ModalDialog>
</template>
