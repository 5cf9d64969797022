<script setup lang="ts">
import { ChevronLeft, ChevronRight, Minus, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { TURN_DIGITS } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import IconButton from '../controls/IconButton.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import SelectField from '../controls/SelectField.vue';
import { turnAt, withTurn } from './editing/chain.ts';
import { useEditor } from './use-editor.ts';
import type { Hand } from './use-hand.ts';

const LETTERS = (['H', 'P'] as const).map((value) => ({ value, label: value }));

const { hand } = defineProps<{ hand: Hand }>();
const editor = useEditor();
const letter = computed<'H' | 'P'>({
  get: () => (hand.drawn.sequence[hand.bead] === 'H' ? 'H' : 'P'),
  set: (chosen) => hand.setKind(chosen),
});
const turn = computed({
  get: () => (hand.sketching ? null : turnAt(editor.chain, editor.bead)),
  set: (chosen) => chosen !== null && editor.edit(withTurn(editor.chain, editor.bead, chosen)),
});
const turns = computed(() => {
  if (turn.value === null) return [{ value: null, label: 'None at an end' }];
  return LATTICES[editor.chain.lattice].turnNames.map((name, value) => ({
    value,
    label: `${TURN_DIGITS[value]} ${name}`,
  }));
});
const hint = computed(() =>
  LATTICES[editor.chain.lattice].dimensions === 2
    ? 'Click to switch, drag to refold'
    : 'Drag to turn, Ctrl-drag to refold',
);
</script>

<template>
  <div class="bead-bar row">
    <div class="stepper">
      <IconButton :icon="ChevronLeft" label="Previous bead" @click="hand.choose(hand.bead - 1)" />
      <span class="numeric">Bead {{ hand.bead + 1 }}</span>
      <IconButton :icon="ChevronRight" label="Next bead" @click="hand.choose(hand.bead + 1)" />
    </div>
    <SegmentedControl v-model="letter" label="Kind of bead" :options="LETTERS" />
    <SelectField v-model="turn" label="Turn" inline class="turn" :options="turns" :disabled="turn === null" />
    <div class="stepper">
      <IconButton :icon="Plus" label="Add a bead at the end" @click="hand.add(letter)" />
      <IconButton :icon="Minus" label="Remove the last bead" @click="hand.removeLast" />
    </div>
    <p class="muted small">{{ hint }}</p>
  </div>
</template>

<style scoped>
.bead-bar {
  padding: 6px 14px 6px 8px;
  border-top: 1px solid var(--border);
}
.stepper {
  display: flex;
  align-items: center;
}
.stepper span {
  min-width: 58px;
  font-weight: 550;
  text-align: center;
}
.turn {
  width: 170px;
  margin-left: 4px;
}
p {
  flex: 1 1 100px;
  line-height: 1.25;
  text-align: right;
}
</style>
