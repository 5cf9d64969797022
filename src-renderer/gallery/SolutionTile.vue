<script setup lang="ts">
import { Bookmark, BookOpenCheck, FlipHorizontal2, Star } from '@lucide/vue';
import { computed } from 'vue';
import type { GalleryItem } from '#shared/api/gallery.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { counted, formatNumber } from '#shared/text.ts';
import FoldPicture from '../folds/FoldPicture.vue';
import { solutionName } from '#shared/hp/curation.ts';
import { cellText } from '../controls/table-columns.ts';
import StandingTag from '../proofs/StandingTag.vue';
import { useScopeProblem } from '../proofs/scope-problem.ts';
import { publicationText } from '../curation/publication-text.ts';

const { item, inLibrary } = defineProps<{ item: GalleryItem; selected: boolean; inLibrary: boolean }>();
const emit = defineEmits<{ select: [event: MouseEvent]; star: [] }>();

/** The same object while it is the same fold, so that fresh counts redraw no picture. */
const figure = computed<FoldFigure>((last) => {
  const { lattice, sequence, fold } = item;
  const same = last?.fold === fold && last.sequence === sequence && last.lattice === lattice;
  return same ? last : { lattice, sequence, fold };
});
const problemOf = useScopeProblem();
const size = computed(() => `${item.lattice} · n ${item.sequence.length} · w ${weightOf(item.sequence)}`);
const name = computed(() => solutionName(item.instance, item.entry?.name));
const tags = computed(() => item.entry?.tags.join(', '));
const marks = computed(() => {
  const { entry, publication, twinInLibrary } = item;
  return [
    publication && { icon: BookOpenCheck, text: publicationText(publication), tone: 'good' },
    entry && !inLibrary && { icon: Bookmark, text: 'In the library', tone: 'accent' },
    twinInLibrary && {
      icon: FlipHorizontal2,
      text: 'Its mirror image or reversal is in the library',
      tone: 'text-muted',
    },
  ].filter((mark) => !!mark);
});
</script>

<template>
  <div class="tile" :class="{ selected, censored: item.censored }">
    <div class="tile-line">
      <input
        type="checkbox"
        tabindex="-1"
        aria-label="Select"
        :checked="selected"
        @click.stop="emit('select', $event)"
      />
      <strong class="numeric" title="Energy">{{ cellText(item.energy) }}</strong>
      <span class="tile-space muted small truncate">{{ item.censored ? 'censored' : '' }}</span>
      <span
        v-for="{ icon, text, tone } in marks"
        :key="text"
        class="tile-mark"
        role="img"
        :aria-label="text"
        :title="text"
      >
        <component :is="icon" :size="14" :style="{ color: `var(--${tone})` }" />
      </span>
      <button
        type="button"
        class="tile-star"
        tabindex="-1"
        aria-label="Star"
        title="Star (S)"
        :aria-pressed="item.entry?.starred ?? false"
        @click.stop="emit('star')"
      >
        <Star :size="15" />
      </button>
    </div>
    <div class="tile-picture"><FoldPicture :figure /></div>
    <p class="tile-standing"><StandingTag :problem="problemOf(item)" :energy="item.energy" /></p>
    <p v-if="name" class="tile-name small truncate" :title="`${name} (${size})`">{{ name }}</p>
    <p v-else class="muted small truncate" :title="item.sequence">{{ size }}</p>
    <p class="tile-line muted small numeric">
      <span class="truncate">bbSize {{ formatNumber(item.bbSize) }}</span>
      <span class="tile-space tile-tags truncate" :title="tags && `Tags: ${tags}`">{{ tags }}</span>
      <span v-if="item.times > 0" :title="`Found by ${counted(item.times, 'run')}`"
        >{{ formatNumber(item.times) }}×</span
      >
    </p>
  </div>
</template>

<style scoped>
.tile {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  padding: 4px 8px 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  cursor: pointer;
  user-select: none;
}
.tile:hover {
  border-color: var(--border-strong);
  box-shadow: 0 1px 4px rgb(0 0 0 / 12%);
}
.tile.selected {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.censored {
  border-color: var(--border-strong);
  border-style: dashed;
}
.tile-line {
  display: flex;
  align-items: center;
  gap: 4px;
}
.tile-space {
  flex: 1;
}
input {
  margin: 0 2px 0 0;
  cursor: pointer;
}
.tile-mark {
  display: flex;
}
.tile-star {
  display: grid;
  place-items: center;
  width: 24px;
  height: 24px;
  margin-right: -4px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--text-muted);
  cursor: pointer;
}
.tile-star:hover,
.tile-star[aria-pressed='true'] {
  color: var(--warning);
}
.tile-star[aria-pressed='true'] svg {
  fill: currentcolor;
}
.tile-picture {
  flex: 1;
  min-height: 0;
}
.tile-standing {
  display: flex;
  height: 22px;
}
.tile-tags {
  color: var(--accent);
  text-align: right;
}
.tile-name {
  font-weight: 600;
}
</style>
