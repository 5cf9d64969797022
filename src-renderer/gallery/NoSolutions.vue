<script setup lang="ts">
import { FlaskConical, LayoutGrid, ListFilter } from '@lucide/vue';
import { NButton } from 'naive-ui';
import type { GallerySummary } from '#shared/api/gallery.ts';
import { counted } from '#shared/text.ts';
import EmptyState from '../components/EmptyState.vue';
import LinkButton from '../components/LinkButton.vue';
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
    <NButton type="primary" @click="options = { ...options, filter: emptyFilter() }">Show them all</NButton>
  </EmptyState>
  <EmptyState
    v-else-if="summary?.censoredRuns && !options.withCensored"
    :icon="LayoutGrid"
    title="No run has hit its target"
    :text="`${counted(summary.censoredRuns, 'run')} fell short.`"
  >
    <NButton type="primary" @click="options = { ...options, withCensored: true }">Show their best folds</NButton>
  </EmptyState>
  <slot v-else-if="summary">
    <EmptyState
      :icon="LayoutGrid"
      title="No solutions yet"
      text="The distinct folds that runs find appear here, as pictures."
    >
      <LinkButton to="/experiments/new" :icon="FlaskConical" type="primary">Set up an experiment</LinkButton>
    </EmptyState>
  </slot>
</template>
