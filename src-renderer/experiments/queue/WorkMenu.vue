<!-- Renames or deletes a fold table or an analysis. -->
<script setup lang="ts">
import { Ellipsis, Pencil, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import { askToConfirm, notify } from '../../controls/feedback.ts';
import MenuButton from '../../controls/MenuButton.vue';
import NameDialog from '../../controls/NameDialog.vue';

const props = defineProps<{
  name: string;
  noun: string;
  /** Says what outlives it. */
  staying: string;
  /** Each gives null if it was done. */
  rename(name: string): Promise<null | undefined>;
  remove(): Promise<null | undefined>;
  /** For a row of a list. */
  compact?: boolean;
}>();
const router = useRouter();
const renaming = ref(false);

async function confirmRemoval(): Promise<void> {
  const { name, noun, staying, compact } = props;
  const text = `The ${noun} "${name}" will be deleted. ${staying}`;
  if (!(await askToConfirm({ title: `Delete this ${noun}?`, text, confirm: 'Delete', danger: true }))) return;
  if ((await props.remove()) === undefined) return;
  notify(`Deleted "${name}".`);
  if (!compact) await router.replace('/experiments');
}

const submit = async (name: string): Promise<boolean> => (await props.rename(name)) === null;
const items = [
  { label: 'Rename…', icon: Pencil, run: () => (renaming.value = true) },
  { label: 'Delete…', icon: Trash2, run: confirmRemoval, divided: true },
];
</script>

<template>
  <MenuButton
    :label="compact ? `Manage ${name}` : 'Manage'"
    :icon="compact ? Ellipsis : undefined"
    :icon-only="compact"
    :items
  />
  <NameDialog
    v-model:show="renaming"
    :title="`Rename the ${noun}`"
    label="Name"
    confirm="Rename"
    :initial="name"
    :submit
  />
</template>
