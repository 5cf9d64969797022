<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';

const {
  tone = 'plain',
  size = 'medium',
  type = 'button',
} = defineProps<{
  tone?: 'plain' | 'primary' | 'danger';
  size?: 'tiny' | 'small' | 'medium' | 'large';
  type?: 'button' | 'submit';
  /** Makes it a link. */
  href?: string;
  /** No outline or fill until the pointer is on it. */
  quiet?: boolean;
  /** A tint in place of the outline or fill. */
  soft?: boolean;
  /** It ignores clicks but keeps the focus, which a disabled button would lose. */
  busy?: boolean;
  round?: boolean;
  block?: boolean;
  iconLast?: boolean;
}>();

function ignore(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
</script>

<template>
  <component
    :is="href === undefined ? 'button' : 'a'"
    class="push-button"
    :class="[
      `tone-${tone}`,
      `size-${size}`,
      { 'is-quiet': quiet, 'is-soft': soft, 'is-round': round, 'is-block': block, 'icon-last': iconLast },
    ]"
    :type="href === undefined ? type : undefined"
    :href="href"
    :aria-busy="busy || undefined"
    @click.capture="busy && ignore($event)"
  >
    <LoaderCircle v-if="busy" :size="15" class="spinner" />
    <slot v-else name="icon" />
    <span v-if="$slots.default" class="push-label"><slot /></span>
  </component>
</template>

<style>
/* With no specificity, so that a screen's own class always wins. */
:where(.push-button) {
  --tone: var(--text);
  --tint: color-mix(in srgb, var(--tone) 8%, transparent);
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 30px;
  padding: 0 12px;
  border: 1px solid transparent;
  border-radius: 6px;
  background: none;
  font-size: 13px;
  font-weight: 500;
  line-height: 1;
  white-space: nowrap;
  cursor: pointer;
  user-select: none;
}
.push-button,
.push-button:hover {
  color: var(--ink, var(--tone));
  text-decoration: none;
}
:where(.push-button) > svg {
  flex: none;
}
.push-label {
  display: flex;
  align-items: center;
  min-width: 0;
}
:where(.push-button.size-tiny) {
  height: 22px;
  padding: 0 6px;
  font-size: 12px;
}
:where(.push-button.size-small) {
  height: 26px;
  padding: 0 9px;
  border-radius: 4px;
}
:where(.push-button.size-large) {
  height: 36px;
  padding: 0 16px;
  font-size: 14px;
}
:where(.push-button.tone-primary) {
  --tone: var(--accent);
}
:where(.push-button.tone-danger) {
  --tone: var(--danger);
}
:where(.push-button.tone-plain:not(.is-quiet, .is-soft)) {
  border-color: var(--border-strong);
  background: var(--surface);
}
:where(.push-button.tone-plain:not(.is-quiet, .is-soft, :disabled):hover) {
  --ink: var(--accent-hover);
  border-color: var(--accent-hover);
}
:where(.push-button:not(.tone-plain, .is-quiet, .is-soft)) {
  --ink: var(--on-accent);
  background: var(--tone);
}
:where(.push-button.tone-primary:not(.is-quiet, .is-soft, :disabled):hover) {
  background: var(--accent-hover);
}
:where(.push-button.tone-danger:not(.is-quiet, .is-soft, :disabled):hover) {
  background: color-mix(in srgb, var(--danger) 85%, var(--text));
}
:where(.push-button.is-soft, .push-button.is-quiet:not(:disabled):hover) {
  background: var(--tint);
}
:where(.push-button.is-soft:not(:disabled):hover) {
  border-color: var(--tone);
}
:where(.push-button[aria-pressed='true']) {
  --ink: var(--accent);
  background: var(--accent-soft);
}
:where(.push-button.is-round) {
  padding: 0 10px;
  border-radius: 99px;
}
:where(.push-button.is-block) {
  display: flex;
  width: 100%;
}
:where(.push-button.icon-last) {
  flex-direction: row-reverse;
}
:where(.push-button:disabled) {
  cursor: default;
  opacity: 0.5;
}
.push-button .spinner {
  animation: push-button-spin 1s linear infinite;
}
@keyframes push-button-spin {
  to {
    rotate: 1turn;
  }
}
</style>
