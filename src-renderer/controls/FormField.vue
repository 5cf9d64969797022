<script setup lang="ts">
import { computed, useId } from 'vue';

export interface FieldProps {
  label: string;
  hint?: string;
  error?: string | null;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** Puts the label beside the control, as suits a toolbar. */
  inline?: boolean;
}

const props = defineProps<FieldProps>();
const id = useId();
/** What ties a control to its label and its message. */
const control = computed(() => ({
  id,
  'aria-invalid': Boolean(props.error),
  'aria-describedby': props.error || props.hint ? `${id}-note` : undefined,
}));
</script>

<template>
  <div class="field" :class="{ 'field-inline': inline }">
    <label :for="id" :class="hideLabel ? 'visually-hidden' : 'field-label'">{{ label }}</label>
    <slot :control="control" />
    <p v-if="error" :id="`${id}-note`" class="field-error small" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="muted small">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
.field-inline {
  flex-direction: row;
  align-items: center;
  gap: 6px;
}
.field-label {
  flex: none;
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 550;
}
.field-error {
  color: var(--danger);
}
p {
  overflow-wrap: anywhere;
}
</style>
