<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { openQuestion } from '../components/feedback.ts';
import ModalDialog from '../components/ModalDialog.vue';

/** The last question stays while its dialog fades. */
const question = computed<typeof openQuestion.value>((last) => openQuestion.value ?? last ?? null);
</script>

<template>
  <ModalDialog :show="openQuestion !== null" :title="question?.title ?? ''" @update:show="openQuestion?.answer(false)">
    <p>{{ question?.text }}</p>
    <template #actions>
      <NButton @click="openQuestion?.answer(false)">Cancel</NButton>
      <NButton :type="question?.danger ? 'error' : 'primary'" @click="openQuestion?.answer(true)">{{
        question?.confirm
      }}</NButton>
    </template>
  </ModalDialog>
</template>
