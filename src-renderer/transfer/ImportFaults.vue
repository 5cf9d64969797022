<script setup lang="ts">
import { computed } from 'vue';
import type { Fault } from '#shared/formats/files/page.ts';
import { formatNumber } from '#shared/text.ts';

const props = defineProps<{ faults: Fault[]; faulty: number }>();

/** More would hold up the page. */
const MOST_SHOWN = 1000;
const shown = computed(() => props.faults.slice(0, MOST_SHOWN));
</script>

<template>
  <ul class="faults" tabindex="0" aria-label="Faults">
    <li v-for="({ message, context }, at) in shown" :key="at">
      {{ message }}
      <code class="context mono"
        >{{ context.before }}<mark>{{ context.at || ' ' }}</mark
        >{{ context.after }}</code
      >
    </li>
    <li v-if="faulty > shown.length">… and {{ formatNumber(faulty - shown.length) }} more.</li>
  </ul>
</template>

<style scoped>
.faults {
  display: grid;
  gap: 8px;
  max-height: var(--faults-height, 230px);
  margin: 0;
  padding: 0;
  overflow: auto;
  list-style: none;
}
.context {
  display: block;
  margin-top: 3px;
  padding: 4px 8px;
  border-radius: 4px;
  background: var(--surface);
  white-space: pre-wrap;
}
mark {
  border-radius: 2px;
  background: var(--danger);
  color: var(--surface);
  font-weight: 700;
}
</style>
