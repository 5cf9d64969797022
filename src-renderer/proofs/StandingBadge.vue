<script setup lang="ts">
import { BadgeCheck, Equal, Trophy } from '@lucide/vue';
import type { Standing } from '#shared/proofs/standing.ts';
import { withTrueMinus } from '#shared/text.ts';
import StatusTag from '../controls/StatusTag.vue';

const LOOKS = {
  optimal: { tone: 'good', icon: BadgeCheck },
  'beats-best-known': { tone: 'good', icon: Trophy },
  'equals-best-known': { tone: 'accent', icon: Equal },
  'falls-short': {},
  open: {},
} as const;

defineProps<{ standing: Standing }>();
</script>

<template>
  <StatusTag v-bind="LOOKS[standing.verdict]" class="standing" :title="withTrueMinus(standing.reason)">
    {{ standing.label }}
  </StatusTag>
</template>
