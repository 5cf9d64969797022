<script setup lang="ts">
import { openQuestion as question } from '../controls/feedback.ts';
import ModalDialog from '../controls/ModalDialog.vue';
import PushButton from '../controls/PushButton.vue';
</script>

<template>
  <ModalDialog v-if="question" show :title="question.title" @update:show="question.answer(false)">
    <p>{{ question.text }}</p>
    <template #actions>
      <PushButton @click="question.answer(false)">Cancel</PushButton>
      <PushButton :tone="question.danger ? 'danger' : 'primary'" @click="question.answer(true)">
        {{ question.confirm }}
      </PushButton>
    </template>
  </ModalDialog>
</template>
