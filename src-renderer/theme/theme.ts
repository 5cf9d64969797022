import { useLocalStorage, usePreferredDark } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, watchEffect } from 'vue';
import { DARK_PALETTE, LIGHT_PALETTE } from '#shared/drawing/palette.ts';
import { DARK_COLOURS, LIGHT_COLOURS } from './colours.ts';

export type ThemeChoice = 'system' | 'light' | 'dark';

export const useTheme = defineStore('theme', () => {
  const choice = useLocalStorage<ThemeChoice>('sawfold.theme', 'system');
  const systemIsDark = usePreferredDark();
  const dark = computed(() => (choice.value === 'system' ? systemIsDark.value : choice.value === 'dark'));
  const colours = computed(() => (dark.value ? DARK_COLOURS : LIGHT_COLOURS));
  const palette = computed(() => (dark.value ? DARK_PALETTE : LIGHT_PALETTE));

  watchEffect(() => {
    const { style } = document.documentElement;
    style.colorScheme = dark.value ? 'dark' : 'light';
    for (const [name, colour] of Object.entries(colours.value)) style.setProperty(`--${name}`, colour);
  });

  return { choice, dark, colours, palette };
});
