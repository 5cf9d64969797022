<script setup lang="ts">
import { computed } from 'vue';
import { UNIQUENESS_LEVELS, type Count, type UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { formatNumber } from '#shared/text.ts';
import { LEVEL_WORDS } from './wording.ts';

const { counts = undefined } = defineProps<{ counts?: Count }>();
const chosen = defineModel<UniquenessLevel>({ required: true });
const levels = computed(() =>
  UNIQUENESS_LEVELS.map((level) => ({ level, ...LEVEL_WORDS[level], count: counts?.[level] })),
);
</script>

<template>
  <fieldset>
    <legend class="muted small">Unique up to</legend>
    <label v-for="{ level, label, meaning, count } in levels" :key="level" :title="meaning">
      <input v-model="chosen" type="radio" name="level" :value="level" />
      <span>{{ label }}</span>
      <strong v-if="count !== undefined" class="numeric">{{ formatNumber(count) }}</strong>
    </label>
    <p class="muted small">{{ LEVEL_WORDS[chosen].meaning }}.</p>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 2px;
  font-weight: 550;
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 3px 6px;
  border-radius: 6px;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--accent-soft);
}
input {
  margin: 0;
}
span {
  flex: 1;
}
p {
  margin-top: 3px;
}
</style>
