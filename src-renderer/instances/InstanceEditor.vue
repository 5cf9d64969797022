<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed, ref } from 'vue';
import type { ListedInstance } from '#shared/api/instances.ts';
import { useQuery } from '../api/use-query.ts';
import ScreenFrame from '../controls/ScreenFrame.vue';
import StatusTag from '../controls/StatusTag.vue';
import ChainFields from './ChainFields.vue';
import InstanceActions from './InstanceActions.vue';
import LaunchPanel from './LaunchPanel.vue';
import PicturePanel from './PicturePanel.vue';
import ScorePanel from './ScorePanel.vue';
import WorkPanel from './WorkPanel.vue';
import { provideEditor, type Subject } from './use-editor.ts';

const { subject, instance } = defineProps<{ subject: Subject; instance: ListedInstance | null }>();
const editor = provideEditor(() => subject);
/** False while a field holds text that the picture does not show. */
const inStep = ref(true);

const lookalikes = useQuery('instances.list', () => ({ search: editor.chain.sequence, limit: 1 }), {
  keepPrevious: true,
  live: false,
});

/** The instance whose sequence this is. An edit leaves a reference's record behind, and may arrive at another's. */
const identity = computed(() => {
  const { lattice, sequence } = editor.chain;
  const references = lookalikes.data.value?.instances.filter(({ reference }) => reference) ?? [];
  const candidates = instance?.reference ? [instance, ...references] : [...references, instance];
  return candidates.find((one) => one?.lattice === lattice && one.sequence === sequence) ?? null;
});

const foldCredit = computed(() => {
  if (editor.unsaved) return null;
  if (instance?.best?.fold === editor.chain.fold) return 'The best fold in this workspace.';
  if (instance?.fold === null || (!instance && !subject.address.fold)) return 'This is only a shape to start from.';
  return instance?.reference?.foldSource ? `Fold: ${instance.reference.foldSource}.` : null;
});

useEventListener('keydown', (event) => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  // A text field has an undo of its own.
  if ((event.target as Element).closest('input:not([type=radio]), textarea, [role=dialog]')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) editor.redo();
  else editor.undo();
});
</script>

<template>
  <ScreenFrame :title="subject.title" fill>
    <template #tags>
      <StatusTag v-if="instance?.reference">Reference</StatusTag>
      <StatusTag v-if="editor.unsaved || !instance" tone="warning">{{
        instance ? 'Edited, not saved' : 'Not saved'
      }}</StatusTag>
    </template>
    <template #subtitle>
      <span class="source small" :title="instance?.reference?.source ?? instance?.note">
        {{
          instance
            ? (instance.reference?.source ?? (instance.note || 'Your own instance'))
            : 'Type or paste a sequence below, or edit the picture.'
        }}
      </span>
    </template>
    <template #actions><InstanceActions :subject :instance :disabled="!inStep" /></template>
    <div class="editor">
      <div class="stack">
        <PicturePanel :title="subject.title" :credit="foldCredit" />
        <ChainFields v-model:in-step="inStep" />
      </div>
      <div class="stack">
        <WorkPanel :instance="identity" :disabled="!inStep" />
        <ScorePanel :instance="identity" />
        <LaunchPanel :instance="identity" :disabled="!inStep" />
      </div>
    </div>
  </ScreenFrame>
</template>

<style scoped>
.editor {
  display: grid;
  flex: 1;
  grid-template: 100% / minmax(0, 1fr) clamp(300px, 20vw, 360px);
  gap: var(--gap);
  min-height: 0;
}
/* Each column scrolls by itself, so that a message in one never moves the picture in the other. */
.editor > .stack {
  position: relative;
  overflow: auto;
}
.source {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
