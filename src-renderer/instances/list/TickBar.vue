<script setup lang="ts">
import { formatNumber } from '#shared/text.ts';
import PushButton from '../../controls/PushButton.vue';
import type { InstanceChoice } from './instance-choice.ts';

defineProps<{ choice: InstanceChoice }>();
const onlyTicked = defineModel<boolean>('onlyTicked', { required: true });
</script>

<template>
  <div class="tick-bar small">
    <label>
      <input
        type="checkbox"
        :checked="choice.areAllTicked"
        :indeterminate="!choice.areAllTicked && choice.ticked.size > choice.hidden"
        @change="choice.toggleAll"
      />
      Select all
    </label>
    <template v-if="choice.ticked.size > 0">
      <strong class="numeric" role="status">{{ formatNumber(choice.ticked.size) }} ticked</strong>
      <PushButton size="tiny" quiet @click="choice.clear">Clear</PushButton>
    </template>
    <span v-else class="muted"><kbd>Shift</kbd> ticks a range</span>
    <PushButton
      v-if="choice.hidden > 0 || onlyTicked"
      size="tiny"
      tone="primary"
      soft
      block
      @click="onlyTicked = !onlyTicked"
    >
      {{ onlyTicked ? 'Back to the whole list' : `${formatNumber(choice.hidden)} hidden here: show what is ticked` }}
    </PushButton>
  </div>
</template>

<style scoped>
.tick-bar {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px;
  min-height: 22px;
}
label {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 6px;
  cursor: pointer;
}
input {
  margin: 0;
}
</style>
