<script setup lang="ts">
import { computed } from 'vue';
import { openQuestion } from '../controls/feedback.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import PushButton from '../controls/PushButton.vue';

/** The last question stays while its dialog fades. */
const question = computed<typeof openQuestion.value>((last) => openQuestion.value ?? last ?? null);
</script>

<template>
  <ModalDialog :show="openQuestion !== null" :title="question?.title ?? ''" @update:show="openQuestion?.answer(false)">
    <p>{{ question?.text }}</p>
    <template #actions>
      <PushButton @click="openQuestion?.answer(false)">Cancel</PushButton>
      <PushButton :tone="question?.danger ? 'danger' : 'primary'" @click="openQuestion?.answer(true)">{{
        question?.confirm
      }}</PushButton>
    </template>
  </ModalDialog>
</template>
