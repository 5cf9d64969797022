<script setup lang="ts">
import { computed } from 'vue';

const props = defineProps<{
  sequence: string;
  /** Beads that differ from this sequence's are marked. */
  against?: string;
}>();

const stretches = computed(() => {
  const parts: { letters: string; differs: boolean }[] = [];
  [...props.sequence].forEach((letter, bead) => {
    const differs = props.against !== undefined && props.against[bead] !== letter;
    const last = parts.at(-1);
    if (last?.differs === differs) last.letters += letter;
    else parts.push({ letters: letter, differs });
  });
  return parts;
});
</script>

<template>
  <p class="mono">
    <span v-for="(stretch, at) in stretches" :key="at" :class="{ differs: stretch.differs }">{{
      stretch.letters
    }}</span>
  </p>
</template>

<style scoped>
.differs {
  background: var(--warning-soft);
  color: var(--warning);
  font-weight: 700;
  text-decoration: underline;
}
</style>
