<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { NPopover } from 'naive-ui';
import { ref, useTemplateRef, watch, type Component } from 'vue';
import { notifyError } from './feedback.ts';
import PushButton from './PushButton.vue';

export interface MenuItem {
  label: string;
  run: () => unknown;
  icon?: Component;
  disabled?: boolean;
  /** Draws a rule above it. */
  divided?: boolean;
}

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; items: readonly MenuItem[]; icon?: Component; iconOnly?: boolean }>();

const open = ref(false);
const button = useTemplateRef('button');
const menu = useTemplateRef('menu');

function moveFocus(by: number): void {
  const choices = [...(menu.value?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
  const from = choices.findIndex((choice) => choice === document.activeElement);
  choices.at((from + by) % choices.length)?.focus({ preventScroll: true });
}

function close(): void {
  open.value = false;
  button.value?.$el.focus();
}

async function choose(item: MenuItem): Promise<void> {
  close();
  try {
    await item.run();
  } catch (error) {
    notifyError(error);
  }
}

watch([menu, open], () => open.value && moveFocus(1), { flush: 'post' });
</script>

<template>
  <NPopover v-model:show="open" trigger="click" placement="bottom-end" :show-arrow="false" :animated="false" raw>
    <template #trigger>
      <PushButton
        ref="button"
        :quiet="iconOnly"
        :size="iconOnly ? 'small' : 'medium'"
        :class="{ 'icon-only': iconOnly }"
        :aria-label="iconOnly ? label : undefined"
        :title="iconOnly ? label : undefined"
        aria-haspopup="menu"
        :aria-expanded="open"
        v-bind="$attrs"
        @keydown.down.prevent="open = true"
      >
        <template v-if="icon" #icon><component :is="icon" :size="15" /></template>
        <template v-if="!iconOnly" #default
          ><span class="menu-label truncate">{{ label }}</span
          ><ChevronDown :size="14"
        /></template>
      </PushButton>
    </template>
    <div
      ref="menu"
      class="menu"
      role="menu"
      :aria-label="label"
      @keydown.down.prevent="moveFocus(1)"
      @keydown.up.prevent="moveFocus(-1)"
      @keydown.esc.stop="close"
      @keydown.tab="close"
    >
      <template v-for="(item, index) in items" :key="index">
        <hr v-if="item.divided" />
        <button type="button" role="menuitem" tabindex="-1" :disabled="item.disabled" @click="choose(item)">
          <component :is="item.icon" v-if="item.icon" :size="15" class="muted" />
          <span class="truncate">{{ item.label }}</span>
        </button>
      </template>
    </div>
  </NPopover>
</template>

<style scoped>
.icon-only {
  width: 26px;
  padding: 0;
}
.menu-label {
  margin-right: 4px;
  line-height: 1.4;
}
.menu {
  min-width: 150px;
  max-width: 420px;
  max-height: 70vh;
  padding: 4px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--raised);
}
.menu button {
  display: flex;
  align-items: center;
  gap: 8px;
  width: 100%;
  height: 28px;
  padding: 0 10px;
  border: 0;
  border-radius: 4px;
  background: none;
  cursor: pointer;
  outline-offset: -2px;
}
.menu button:enabled:is(:hover, :focus-visible) {
  background: var(--accent-soft);
}
.menu button:disabled {
  cursor: default;
  opacity: 0.5;
}
hr {
  margin: 4px 0;
  border: 0;
  border-top: 1px solid var(--border);
}
</style>
