<script setup lang="ts">
import { FlaskConical, LayoutGrid, ListFilter } from '@lucide/vue';
import type { GallerySummary } from '#shared/api/gallery.ts';
import { counted } from '#shared/text.ts';
import EmptyState from '../controls/EmptyState.vue';
import LinkButton from '../controls/LinkButton.vue';
import PushButton from '../controls/PushButton.vue';
import { emptyFilter, type ViewOptions } from './route-view.ts';

defineProps<{ summary?: GallerySummary }>();
const options = defineModel<ViewOptions>({ required: true });
</script>

<template>
  <EmptyState
    v-if="summary?.unfiltered"
    :icon="ListFilter"
    title="No solution passes these filters"
    :text="`Without them there ${summary.unfiltered === 1 ? 'is' : 'are'} ${counted(summary.unfiltered, 'solution')}.`"
  >
    <PushButton tone="primary" @click="options = { ...options, filter: emptyFilter() }">Show them all</PushButton>
  </EmptyState>
  <EmptyState
    v-else-if="summary?.censoredRuns && !options.withCensored"
    :icon="LayoutGrid"
    title="No run has hit its target"
    :text="`${counted(summary.censoredRuns, 'run')} fell short.`"
  >
    <PushButton tone="primary" @click="options = { ...options, withCensored: true }">Show their best folds</PushButton>
  </EmptyState>
  <slot v-else-if="summary">
    <EmptyState
      :icon="LayoutGrid"
      title="No solutions yet"
      text="The distinct folds that runs find appear here, as pictures."
    >
      <LinkButton to="/experiments/new" :icon="FlaskConical" tone="primary">Set up an experiment</LinkButton>
    </EmptyState>
  </slot>
</template>
