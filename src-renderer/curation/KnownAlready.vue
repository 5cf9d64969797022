<!-- Says if a fold is published, or if the library holds it as a mirror image or a reversal. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { SolutionDetail } from '#shared/api/gallery.ts';
import NoticeBar from '../controls/NoticeBar.vue';
import { publicationText } from './publication-text.ts';

const { detail } = defineProps<{ detail: SolutionDetail }>();

const twins = computed(() =>
  detail.twins
    .filter(({ entryName }) => entryName !== null)
    .map(
      ({ level, entryName }) =>
        (level === 'mirror' ? 'its mirror image' : 'a reversal of it') + (entryName ? ` (“${entryName}”)` : ''),
    ),
);
/** The user's own citation of this very fold is on show in its field. */
const publication = computed(() =>
  detail.publication?.citation === detail.entry?.citation ? null : detail.publication,
);
</script>

<template>
  <NoticeBar v-if="publication" tone="good">{{ publicationText(publication) }}</NoticeBar>
  <NoticeBar v-if="twins.length > 0">The library has {{ twins.join(' and ') }}.</NoticeBar>
</template>
