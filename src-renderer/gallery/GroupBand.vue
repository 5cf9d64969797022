<script setup lang="ts">
import type { GalleryItem, Grouping, GroupPlace } from '#shared/api/gallery.ts';
import { formatNumber } from '#shared/text.ts';
import { GROUP_NOUNS } from './wording.ts';

const NAMES = { sequence: 'Sequence', contacts: 'Map', twins: 'Twins' };

defineProps<{ item: GalleryItem; place: GroupPlace; grouping: Grouping; startsRow: boolean }>();
</script>

<template>
  <button
    type="button"
    class="band small truncate numeric"
    :class="{ odd: place.group % 2, opens: place.member === 0, closes: place.member === place.size - 1 }"
    tabindex="-1"
    :title="`${grouping === 'sequence' ? `${item.sequence}\n` : ''}Show only this ${GROUP_NOUNS[grouping].one} (G)`"
  >
    <template v-if="place.member === 0 || startsRow">
      <strong>{{ NAMES[grouping] }} {{ formatNumber(place.group + 1) }}</strong>
      {{ place.member === 0 ? `(${formatNumber(place.size)})` : 'cont.' }}
    </template>
  </button>
</template>

<style scoped>
/* It reaches across the gaps between tiles, so that a group reads as one bar. */
.band {
  flex: none;
  height: 22px;
  margin: 0 -4px 3px;
  padding: 0 8px;
  border: 0;
  border-bottom: 2px solid var(--accent);
  background: var(--accent-soft);
  text-align: left;
  cursor: pointer;
}
.odd {
  border-color: var(--text-muted);
  background: var(--sunken);
}
.opens {
  margin-left: 0;
  border-top-left-radius: 6px;
}
.closes {
  margin-right: 0;
  border-top-right-radius: 6px;
}
</style>
