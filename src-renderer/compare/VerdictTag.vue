<script setup lang="ts">
import { computed } from 'vue';
import { verdictText, type Verdict } from '#shared/compare/verdict.ts';
import StatusTag from '../controls/StatusTag.vue';

const props = defineProps<{ verdict: Verdict }>();

/** Green is kept for beating the same sequence, so that a co-design never looks like a record. */
const tone = computed(() => {
  if (props.verdict.kinship === 'size') return 'warning';
  return ({ same: 'accent', equivalent: 'accent', better: 'good', worse: undefined } as const)[props.verdict.class];
});
</script>

<template>
  <StatusTag :tone>{{ verdictText(verdict) }}</StatusTag>
</template>
