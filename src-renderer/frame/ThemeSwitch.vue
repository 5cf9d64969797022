<script setup lang="ts">
import { Monitor, Moon, Sun } from '@lucide/vue';
import MenuButton from '../controls/MenuButton.vue';
import { useTheme } from '../theme/theme.ts';

const CHOICES = {
  system: { label: 'Follow the system', icon: Monitor },
  light: { label: 'Light', icon: Sun },
  dark: { label: 'Dark', icon: Moon },
};

const theme = useTheme();
const items = (['system', 'light', 'dark'] as const).map((choice) => ({
  ...CHOICES[choice],
  run: () => (theme.choice = choice),
}));
</script>

<template>
  <MenuButton label="Theme" :icon="CHOICES[theme.choice].icon" icon-only :items />
</template>
