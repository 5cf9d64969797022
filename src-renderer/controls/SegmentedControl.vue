<script setup lang="ts" generic="Value extends string | number | null">
import { useId } from 'vue';

defineProps<{ label: string; options: readonly { value: Value; label: string; disabled?: boolean }[] }>();
const chosen = defineModel<Value>({ required: true });
const group = useId();
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="String(option.value)">
      <input v-model="chosen" type="radio" :name="group" :value="option.value" :disabled="option.disabled" />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  width: fit-content;
  max-width: 100%;
  min-height: var(--control-height);
  padding: 2px;
  border-radius: 7px;
  background: color-mix(in srgb, var(--border) 60%, transparent);
}
label {
  position: relative;
  display: grid;
  flex: 1 1 auto;
  padding: 0 10px;
  border-radius: 5px;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
  place-items: center;
}
input {
  position: absolute;
  width: 100%;
  height: 100%;
  margin: 0;
  border: 0;
  border-radius: 5px;
  background: none;
  appearance: none;
  cursor: pointer;
  inset: 0;
}
label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}
label:has(:disabled) {
  opacity: 0.5;
}
</style>
