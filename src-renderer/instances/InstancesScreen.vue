<script setup lang="ts">
import { SearchX } from '@lucide/vue';
import { computed, watch } from 'vue';
import { useRoute } from 'vue-router';
import { messageOf } from '#shared/errors.ts';
import { usePulse } from '../api/pulse.ts';
import { useQuery } from '../api/use-query.ts';
import EmptyState from '../controls/EmptyState.vue';
import LinkButton from '../controls/LinkButton.vue';
import ScreenFrame from '../controls/ScreenFrame.vue';
import { addressOf, FIRST_ADDRESS, subjectOfInstance, unnamedSubject } from './addresses.ts';
import { useDrafts } from './drafts.ts';
import InstanceEditor from './InstanceEditor.vue';
import InstanceList from './list/InstanceList.vue';
import type { Subject } from './use-editor.ts';

const route = useRoute();
const pulse = usePulse();
const drafts = useDrafts();

/** Coming back to the screen finds the editor as it was left. */
const address = computed(() => addressOf(route.query) ?? drafts.lastOpened() ?? FIRST_ADDRESS);
const stored = useQuery('instances.get', () => (address.value.name ? { name: address.value.name } : null), {
  keepPrevious: true,
});

/** What to edit, or why there is nothing. */
const subject = computed((): Subject | string | undefined => {
  if (stored.data.value) return subjectOfInstance(stored.data.value, drafts.find({ name: stored.data.value.name }));
  // An instance that was deleted elsewhere leaves its edits here, to be saved under a name.
  if (address.value.name)
    return stored.error.value ? (drafts.find(address.value) ?? stored.error.value.message) : undefined;
  try {
    return unnamedSubject(address.value);
  } catch (error) {
    return messageOf(error);
  }
});

watch(subject, (opened) => drafts.noteOpened(typeof opened === 'object' ? opened.address : undefined), {
  immediate: true,
});
</script>

<template>
  <div class="instances">
    <InstanceList :opened="typeof subject === 'object' ? subject : null" />
    <InstanceEditor
      v-if="typeof subject === 'object' && pulse.file"
      :key="JSON.stringify([pulse.file, subject.address])"
      :subject
      :instance="stored.data.value ?? null"
    />
    <ScreenFrame v-else title="Instances">
      <EmptyState v-if="typeof subject === 'string'" :icon="SearchX" title="This cannot be opened" :text="subject">
        <LinkButton :to="{ query: FIRST_ADDRESS }" tone="primary">Open {{ FIRST_ADDRESS.name }}</LinkButton>
      </EmptyState>
    </ScreenFrame>
  </div>
</template>

<style scoped>
.instances {
  display: grid;
  grid-template: 100% / auto minmax(0, 1fr);
  height: 100%;
}
</style>
