<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULT_RUNS } from '#shared/studies/requests.ts';
import { problemText } from '#shared/hp/problem.ts';
import { counted } from '#shared/text.ts';
import { useQuery } from '../../api/use-query.ts';
import NoticeBar from '../../controls/NoticeBar.vue';
import PanelCard from '../../controls/PanelCard.vue';
import { targetSentence } from '../wording.ts';
import type { ReadDraft } from './draft.ts';

const MOST_LISTED = 100;

const props = defineProps<{ read: ReadDraft; failure?: string }>();

const experiments = computed(() => props.read.sweep?.experiments ?? []);
const refused = computed(() => props.read.sweep?.refused ?? []);
const runs = computed(() => experiments.value.length * (experiments.value[0]?.runs ?? DEFAULT_RUNS));
const lone = computed(() => (experiments.value.length === 1 ? experiments.value[0] : null));
const settled = useQuery('experiments.preview', () => lone.value, { live: false, keepPrevious: true });
const trouble = computed(() => props.failure ?? props.read.errors.sweep ?? settled.error.value?.message);
</script>

<template>
  <PanelCard title="What will run" class="summary">
    <p v-if="!read.sweep && !trouble" class="muted">Fill in or mend the marked field.</p>
    <template v-else-if="lone">
      <p>
        <strong>{{ lone.name }}</strong>: {{ counted(runs, 'run') }} of {{ lone.solver }}.
      </p>
      <p class="muted">{{ problemText(lone.problem) }}</p>
      <p v-if="settled.data.value">{{ targetSentence(settled.data.value) }}</p>
    </template>
    <template v-else-if="read.sweep">
      <p role="status">
        One study of <strong>{{ counted(experiments.length, 'experiment') }}</strong>, with
        {{ counted(runs, 'run') }} in all.
      </p>
      <ul class="small" tabindex="0" aria-label="Experiments of the sweep">
        <li v-for="({ name }, at) in experiments.slice(0, MOST_LISTED)" :key="at">{{ name }}</li>
        <li v-if="experiments.length > MOST_LISTED" class="muted">
          and {{ counted(experiments.length - MOST_LISTED, 'other') }}
        </li>
      </ul>
    </template>
    <template v-if="refused.length > 0">
      <NoticeBar tone="warning">Left out: {{ counted(refused.length, 'combination') }}.</NoticeBar>
      <ul class="small" tabindex="0" aria-label="Combinations left out">
        <li v-for="({ name, reason }, at) in refused.slice(0, MOST_LISTED)" :key="at">
          {{ name }}. <span class="muted">{{ reason }}</span>
        </li>
        <li v-if="refused.length > MOST_LISTED" class="muted">
          and {{ counted(refused.length - MOST_LISTED, 'other') }}
        </li>
      </ul>
    </template>
    <NoticeBar v-if="trouble" tone="danger">{{ trouble }}</NoticeBar>
    <div class="row"><slot /></div>
  </PanelCard>
</template>

<style scoped>
.summary {
  overflow-wrap: anywhere;
}
ul {
  max-height: 150px;
  margin: 0;
  padding: 4px 8px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 6px;
  list-style: none;
}
li {
  padding: 2px 0;
}
</style>
