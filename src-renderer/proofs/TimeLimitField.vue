<script setup lang="ts">
import SelectField from '../controls/SelectField.vue';
import { useProofJobs } from './proof-jobs.ts';

const LIMITS = [
  { value: 10, label: '10 seconds' },
  { value: 60, label: '1 minute' },
  { value: 600, label: '10 minutes' },
  { value: 3600, label: '1 hour' },
  { value: null, label: 'None' },
];

const jobs = useProofJobs();
</script>

<template>
  <SelectField v-model="jobs.timeLimit" label="Time limit" :options="LIMITS" inline />
</template>
