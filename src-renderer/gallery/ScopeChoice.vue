<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import type { Scope, ScopeName } from '#shared/api/gallery.ts';
import FormField from '../controls/FormField.vue';

const { scope, names } = defineProps<{ scope: Scope; names: readonly ScopeName[] }>();
const router = useRouter();

const chosen = computed({
  get: () =>
    scope.kind === 'experiment'
      ? `experiment=${scope.experiment}`
      : scope.kind === 'study'
        ? `study=${scope.study}`
        : '',
  set: (query) => void router.push(`/gallery?${query}`),
});
const groups = computed(() =>
  [
    { label: 'Studies', members: names.filter(({ kind }) => kind === 'study') },
    { label: 'Experiments', members: names.filter(({ kind }) => kind === 'experiment') },
  ].filter(({ members }) => members.length > 0),
);
</script>

<template>
  <FormField v-slot="{ control }" label="Solutions of">
    <select v-model="chosen" v-bind="control" class="control truncate">
      <option value="">The whole workspace</option>
      <optgroup v-for="{ label, members } in groups" :key="label" :label>
        <option v-for="{ kind, id, name } in members" :key="id" :value="`${kind}=${id}`">{{ id }}. {{ name }}</option>
      </optgroup>
    </select>
  </FormField>
</template>
