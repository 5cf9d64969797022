<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue';

const props = defineProps<{
  label: string;
  options: readonly { value: Value; label: string; detail?: string }[];
  /** Tick boxes in place of radio buttons. */
  multiple: boolean;
  /** Side by side, for short options. */
  inline?: boolean;
  /** Scrolls past this many pixels. */
  maxHeight?: number;
  error?: string;
  /** Takes over the ticking, for a list in which Shift ticks a range. */
  toggle?: (value: Value, asRange: boolean) => void;
}>();
const chosen = defineModel<Value[]>({ required: true });
const group = useId();

function choose(value: Value, asRange: boolean): void {
  if (!props.multiple) chosen.value = [value];
  else if (props.toggle) props.toggle(value, asRange);
  else if (chosen.value.includes(value)) chosen.value = chosen.value.filter((other) => other !== value);
  else chosen.value = [...chosen.value, value];
}
</script>

<template>
  <fieldset>
    <legend class="muted small">{{ label }}</legend>
    <slot />
    <div :class="inline ? 'row inline' : 'list'" :style="{ maxHeight: maxHeight && `${maxHeight}px` }">
      <label v-for="option in options" :key="option.value" :class="{ chosen: chosen.includes(option.value) }">
        <input
          :type="multiple ? 'checkbox' : 'radio'"
          :name="group"
          :aria-label="option.label"
          :aria-description="option.detail"
          :checked="chosen.includes(option.value)"
          @click="choose(option.value, $event.shiftKey)"
        />
        <span class="choice-name truncate" :title="option.label">{{ option.label }}</span>
        <span v-if="option.detail" class="choice-detail muted small">{{ option.detail }}</span>
      </label>
      <p v-if="options.length === 0" class="nothing muted">Nothing matches.</p>
      <slot name="more" />
    </div>
    <p v-if="error" class="error small" role="alert">{{ error }}</p>
  </fieldset>
</template>

<style scoped>
fieldset {
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  margin-bottom: 3px;
  padding: 0;
  font-weight: 550;
}
.list {
  position: relative;
  overflow: auto;
  border: 1px solid var(--border-strong);
  border-radius: 6px;
}
.inline {
  gap: 4px 16px;
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
  cursor: pointer;
  user-select: none;
}
.list label,
.nothing {
  padding: 4px 8px;
}
.list label:hover {
  background: var(--sunken);
}
.list label.chosen {
  background: var(--accent-soft);
}
input {
  flex: none;
  margin: 0;
}
.list .choice-name {
  flex: none;
  width: var(--name-width, 64px);
  font-weight: 550;
}
.choice-detail {
  flex: 1;
}
.error {
  color: var(--danger);
}
</style>
