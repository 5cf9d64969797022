<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { useElementVisibility } from '@vueuse/core';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { RouterLink } from 'vue-router';
import { weightOf } from '#shared/hp/sequence.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import FoldPicture from '../../folds/FoldPicture.vue';
import { cellText } from '../../controls/table-columns.ts';
import type { DraftAddress } from '../drafts.ts';

export interface Row {
  address: DraftAddress;
  title: string;
  lattice: LatticeName;
  sequence: string;
  fold: string | null;
  /** These three are left out for edits that are not saved. */
  energy?: number | null;
  meaning?: string;
  isBundled?: boolean;
}

/** A row that cannot be ticked has no `ticked`. */
const {
  row,
  current,
  ticked = undefined,
} = defineProps<{ row: Row; current: boolean; isTabStop: boolean; ticked?: boolean }>();
const emit = defineEmits<{ tick: [asRange: boolean] }>();
const thumbnail = useTemplateRef('thumbnail');
const wasSeen = useElementVisibility(thumbnail, { once: true });
const figure = computed(() =>
  row.fold === null ? null : { lattice: row.lattice, sequence: row.sequence, fold: row.fold },
);

watchPostEffect(() => current && thumbnail.value?.parentElement?.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <div class="instance-line" :class="{ current }">
    <input
      v-if="ticked !== undefined"
      type="checkbox"
      tabindex="-1"
      :aria-label="`Tick ${row.title}`"
      :checked="ticked"
      @click="emit('tick', $event.shiftKey)"
    />
    <RouterLink
      class="instance-row"
      :to="{ query: row.address }"
      :aria-current="current || undefined"
      :tabindex="isTabStop ? 0 : -1"
      aria-keyshortcuts="Space"
      @keydown.space.prevent="ticked !== undefined && emit('tick', $event.shiftKey)"
    >
      <span ref="thumbnail" class="thumbnail" aria-hidden="true">
        <Ellipsis v-if="!figure" :size="16" class="muted" />
        <FoldPicture v-else-if="wasSeen" :figure :size="40" />
      </span>
      <span class="words">
        <strong class="truncate" :title="row.title">{{ row.title }}</strong>
        <span class="muted small truncate">
          {{ row.sequence.length }} beads, {{ weightOf(row.sequence) }} H{{ row.isBundled ? '' : `, ${row.lattice}` }}
        </span>
      </span>
      <span v-if="typeof row.energy === 'number'" class="numeric" :title="row.meaning">{{ cellText(row.energy) }}</span>
    </RouterLink>
  </div>
</template>

<style scoped>
.instance-line {
  display: flex;
  align-items: center;
  border-radius: 6px;
}
input {
  margin: 0 2px 0 6px;
}
.instance-row {
  display: flex;
  flex: 1;
  min-width: 0;
  align-items: center;
  gap: 8px;
  padding: 3px 8px 3px 4px;
  border-radius: 6px;
  color: inherit;
  outline-offset: -2px;
  text-decoration: none;
}
.instance-line:hover {
  background: var(--sunken);
}
.instance-line.current {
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
