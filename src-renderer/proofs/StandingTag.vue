<script setup lang="ts">
import { BadgeCheck, Equal, Trophy } from '@lucide/vue';
import { computed } from 'vue';
import type { Problem } from '#shared/hp/problem.ts';
import { standingOf } from '#shared/proofs/standing.ts';
import { withTrueMinus } from '#shared/text.ts';
import StatusTag from '../controls/StatusTag.vue';
import { useKnowledge } from './use-knowledge.ts';

const LOOKS = {
  optimal: { tone: 'good', icon: BadgeCheck },
  'beats-best-known': { tone: 'good', icon: Trophy },
  'equals-best-known': { tone: 'accent', icon: Equal },
  'falls-short': {},
  open: {},
} as const;

const props = defineProps<{ problem: Problem; energy: number }>();
const knowledge = useKnowledge(() => props.problem);
const standing = computed(() => knowledge.value && standingOf(knowledge.value, props.energy));
</script>

<template>
  <StatusTag v-if="standing" v-bind="LOOKS[standing.verdict]" class="standing" :title="withTrueMinus(standing.reason)">
    {{ standing.label }}
  </StatusTag>
</template>
