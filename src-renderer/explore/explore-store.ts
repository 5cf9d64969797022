import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watchEffect, type WritableComputedRef } from 'vue';
import { toErrorData, type ErrorData } from '#shared/errors.ts';
import { defaultForm, sceneOf, tableName, type Tables } from './explore-form.ts';

export const useExplore = defineStore('explore', () => {
  const form = ref(defaultForm());
  const tables = useLocalStorage<Tables>('sawfold.explore.tables', {}, { shallow: true });
  /** While the form is at fault, the last good scene stays on screen. */
  const scene = shallowRef(sceneOf(form.value, tables.value));
  const error = shallowRef<ErrorData | null>(null);
  watchEffect(() => {
    try {
      scene.value = sceneOf(form.value, tables.value);
      error.value = null;
    } catch (failure) {
      error.value = toErrorData(failure);
    }
  });
  const landscape = computed(() => scene.value.landscape);
  const chain = computed(() => scene.value.chain);

  /** A choice is kept by its label, so it outlasts new values, and lapses in a space that does not have it. */
  function chosenVertex(fallback: () => number): WritableComputedRef<number> {
    const label = ref('');
    return computed({
      get: () => landscape.value.graph.vertexOf.get(label.value) ?? fallback(),
      set: (vertex) => (label.value = landscape.value.graph.labels[vertex]),
    });
  }
  /** The bottom of the graph, where walks set out. */
  const start = chosenVertex(() =>
    landscape.value.values.findIndex((_, vertex) => landscape.value.space.canAnswer(vertex)),
  );
  const picked = chosenVertex(() => Math.min(...landscape.value.goals));
  const vertexOptions = computed(() => landscape.value.graph.labels.map((label, value) => ({ value, label })));

  /** Whatever gave the values, they become the user's table. */
  function setValue(vertex: number, value: number): void {
    const { graph, values } = landscape.value;
    tables.value = { ...tables.value, [tableName(graph.parts)]: values.with(vertex, value) };
    form.value.parts = graph.parts.map(({ kind, length }) => ({ kind, length: String(length) }));
    form.value.source = 'table';
  }

  return { form, error, landscape, chain, start, picked, vertexOptions, setValue };
});
