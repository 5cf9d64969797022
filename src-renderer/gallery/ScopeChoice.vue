<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import type { ScopeName } from '#shared/api/gallery.ts';
import FormField from '../controls/FormField.vue';

/** `chosen` is the part of the address that names the scope. */
const { names } = defineProps<{ chosen: string; names: readonly ScopeName[] }>();
const router = useRouter();

const groups = computed(() =>
  [
    { label: 'Fold tables', members: names.filter(({ kind }) => kind === 'table') },
    { label: 'Designs', members: names.filter(({ kind }) => kind === 'designs') },
    { label: 'Studies', members: names.filter(({ kind }) => kind === 'study') },
    { label: 'Experiments', members: names.filter(({ kind }) => kind === 'experiment') },
  ].filter(({ members }) => members.length > 0),
);
</script>

<template>
  <FormField v-slot="{ control }" label="Solutions of">
    <select
      :value="chosen"
      v-bind="control"
      class="control truncate"
      @change="router.push(`/gallery?${($event.target as HTMLSelectElement).value}`)"
    >
      <option value="">The whole workspace</option>
      <optgroup v-for="{ label, members } in groups" :key="label" :label>
        <option v-for="{ kind, id, name } in members" :key="id" :value="`${kind}=${id}`">{{ id }}. {{ name }}</option>
      </optgroup>
    </select>
  </FormField>
</template>
