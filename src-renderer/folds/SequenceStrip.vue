<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { BeadPair } from '#shared/lattice/fold.ts';
import { useTheme } from '../theme/theme.ts';
import { partnersOf, pointedText, type Pointing } from './pointing.ts';

const BLOCK = 10;
const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -BLOCK,
  ArrowDown: BLOCK,
  Home: -Infinity,
  End: Infinity,
};

const { sequence, contacts, pointing } = defineProps<{
  sequence: string;
  contacts: readonly BeadPair[] | null;
  pointing: Pointing;
  /** Beads that differ from this sequence's are marked. */
  against?: string;
}>();

const theme = useTheme();
const strip = useTemplateRef('strip');
const blocks = computed(() =>
  Array.from({ length: Math.ceil(sequence.length / BLOCK) }, (_, block) =>
    [...sequence.slice(block * BLOCK, (block + 1) * BLOCK)].map((letter, at) => ({ letter, bead: block * BLOCK + at })),
  ),
);
const partners = computed(() => partnersOf(contacts, pointing.beads));
const markOf = (bead: number): string =>
  pointing.beads.includes(bead) ? 'pointed' : partners.value.includes(bead) ? 'partner' : '';

function beadsAt({ target }: Event): number[] {
  const { bead } = (target as HTMLElement).dataset;
  return bead ? [Number(bead)] : [];
}

function press(event: KeyboardEvent): void {
  if (!(event.key in STEPS) || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  pointing.step(STEPS[event.key], sequence.length);
}

// Only the strip scrolls, and never under the pointer.
watch(
  () => pointing.beads[0],
  (bead) => {
    const letter = strip.value?.querySelector<HTMLElement>(`[data-bead="${bead}"]`);
    if (!strip.value || !letter || strip.value.matches(':hover:not(:focus-visible)')) return;
    const top = (letter.parentElement as HTMLElement).offsetTop - strip.value.scrollTop;
    if (top < 0 || top + 2 * letter.offsetHeight > strip.value.clientHeight) strip.value.scrollTop += top;
  },
);
</script>

<template>
  <div
    ref="strip"
    class="strip mono"
    tabindex="0"
    role="slider"
    aria-label="Bead in the chain"
    aria-valuemin="1"
    :aria-valuemax="sequence.length"
    :aria-valuenow="(pointing.pinned[0] ?? 0) + 1"
    :aria-valuetext="pointedText(sequence, contacts, pointing.pinned) || 'None'"
    :style="{ '--contact': theme.palette.contact }"
    @pointerover="pointing.hover(beadsAt($event))"
    @pointerleave="pointing.hover([])"
    @click="pointing.toggle(beadsAt($event))"
    @keydown="press"
  >
    <span
      v-for="block in blocks"
      :key="block[0].bead"
      v-memo="[block, against, block.map(({ bead }) => markOf(bead)).join()]"
      class="block"
      :data-from="block[0].bead + 1"
    >
      <span
        v-for="{ letter, bead } in block"
        :key="bead"
        :data-bead="bead"
        :class="[letter, markOf(bead), { differs: against !== undefined && against[bead] !== letter }]"
        >{{ letter }}</span
      >
    </span>
  </div>
</template>

<style scoped>
.strip {
  position: relative;
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-content: start;
  gap: 0 6px;
  max-height: calc(var(--strip-rows, 2) * 28px);
  overflow: auto;
  border-radius: 3px;
  cursor: default;
  font-size: 11px;
  line-height: 16px;
}
.block {
  height: 28px;
  white-space: nowrap;
}
.block::before {
  display: block;
  color: var(--text-muted);
  content: attr(data-from);
  font-size: 9px;
  line-height: 11px;
}
.H {
  font-weight: 750;
}
.P {
  color: var(--text-muted);
}
.differs {
  background: var(--warning-soft);
  color: var(--warning);
  text-decoration: underline;
}
.partner {
  background: color-mix(in srgb, var(--contact) 30%, transparent);
  box-shadow: 0 2px var(--contact);
  color: var(--text);
}
.pointed {
  border-radius: 2px;
  background: var(--accent);
  color: var(--on-accent);
}
</style>
