<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { useElementVisibility } from '@vueuse/core';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { RouterLink } from 'vue-router';
import { weightOf } from '#shared/hp/sequence.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import FoldPicture from '../folds/FoldPicture.vue';
import { cellText } from '../controls/table-columns.ts';
import type { DraftAddress } from './drafts.ts';

export interface Row {
  address: DraftAddress;
  title: string;
  lattice: LatticeName;
  sequence: string;
  fold: string | null;
  bestKnown?: number;
}

const { row, current } = defineProps<{ row: Row; current: boolean }>();
const thumbnail = useTemplateRef('thumbnail');
const wasSeen = useElementVisibility(thumbnail, { once: true });
const figure = computed(() =>
  row.fold === null ? null : { lattice: row.lattice, sequence: row.sequence, fold: row.fold },
);

watchPostEffect(() => current && thumbnail.value?.parentElement?.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <RouterLink class="instance-row" :to="{ query: row.address }" :aria-current="current || undefined">
    <span ref="thumbnail" class="thumbnail" aria-hidden="true">
      <Ellipsis v-if="!figure" :size="16" class="muted" />
      <FoldPicture v-else-if="wasSeen" :figure :size="40" />
    </span>
    <span class="words">
      <strong class="truncate" :title="row.title">{{ row.title }}</strong>
      <span class="muted small truncate">
        {{ row.sequence.length }} beads, {{ weightOf(row.sequence) }} H{{
          row.bestKnown === undefined ? `, ${row.lattice}` : ''
        }}
      </span>
    </span>
    <span v-if="row.bestKnown !== undefined" class="numeric" title="Best known energy">{{
      cellText(row.bestKnown)
    }}</span>
  </RouterLink>
</template>

<style scoped>
.instance-row {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 3px 8px 3px 4px;
  border-radius: 6px;
  color: inherit;
  outline-offset: -2px;
  text-decoration: none;
}
.instance-row:hover {
  background: var(--sunken);
}
.instance-row[aria-current] {
  background: var(--accent-soft);
}
.thumbnail {
  display: grid;
  flex: none;
  width: 42px;
  height: 42px;
  border-radius: 4px;
  background: var(--surface);
  place-items: center;
}
.words {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
strong {
  font-weight: 600;
}
</style>
