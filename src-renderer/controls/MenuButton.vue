<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import { useTemplateRef, type Component } from 'vue';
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

const button = useTemplateRef('button');
let chosen: MenuItem | null = null;

/** An item runs once the focus is back on the button, so that a dialog that it opens returns the focus there. */
async function runChosen(closing: Event): Promise<void> {
  const item = chosen;
  if (!item) return;
  chosen = null;
  closing.preventDefault();
  button.value?.$el.focus();
  try {
    await item.run();
  } catch (error) {
    notifyError(error);
  }
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child>
      <PushButton
        ref="button"
        :quiet="iconOnly"
        :size="iconOnly ? 'small' : 'medium'"
        :class="{ 'icon-only': iconOnly }"
        :aria-label="iconOnly ? label : undefined"
        :title="iconOnly ? label : undefined"
        v-bind="$attrs"
      >
        <template v-if="icon" #icon><component :is="icon" :size="15" /></template>
        <template v-if="!iconOnly" #default>
          <span class="menu-label truncate">{{ label }}</span>
          <ChevronDown :size="14" />
        </template>
      </PushButton>
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu-list"
        align="end"
        :side-offset="4"
        :collision-padding="8"
        loop
        @close-auto-focus="runChosen"
      >
        <template v-for="(item, index) in items" :key="index">
          <DropdownMenuSeparator v-if="item.divided" class="menu-rule" />
          <DropdownMenuItem class="menu-item" :disabled="item.disabled" @select="chosen = item">
            <component :is="item.icon" v-if="item.icon" :size="15" class="muted" />
            <span class="truncate">{{ item.label }}</span>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<!-- Not scoped, because the list is drawn at the end of the page, by elements that are not ours. -->
<style>
.push-button.icon-only {
  width: 26px;
  padding: 0;
}
.menu-label {
  margin-right: 4px;
  line-height: 1.4;
}
.menu-list {
  z-index: var(--layer-menu);
  min-width: 150px;
  max-width: 420px;
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: 4px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--raised);
  box-shadow: var(--shadow);
  outline: none;
}
.menu-item {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 28px;
  padding: 0 10px;
  border-radius: 4px;
  cursor: pointer;
  outline-offset: -2px;
  user-select: none;
}
.menu-item[data-highlighted] {
  background: var(--accent-soft);
}
.menu-item[data-disabled] {
  cursor: default;
  opacity: 0.5;
}
.menu-rule {
  margin: 4px 0;
  border-top: 1px solid var(--border);
}
</style>
