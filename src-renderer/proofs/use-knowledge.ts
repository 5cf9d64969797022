import { defineStore } from 'pinia';
import { computed, shallowReactive, watch, type ComputedRef } from 'vue';
import type { Problem } from '#shared/hp/problem.ts';
import { problemKey, type Knowledge } from '#shared/proofs/knowledge.ts';
import { useQuery } from '../api/use-query.ts';

/** One question serves every tag on screen, however many rows have one. */
const useKnowledgeStore = defineStore('knowledge', () => {
  const wanted = shallowReactive(new Map<string, { problem: Problem; users: number }>());
  const { data } = useQuery(
    'proofs.knowledge',
    () => (wanted.size > 0 ? { problems: [...wanted.values()].map(({ problem }) => problem) } : null),
    { keepPrevious: true },
  );
  const byKey = computed(() => new Map(data.value?.map((knowledge) => [knowledge.key, knowledge])));

  /** Returns the undo. */
  function want(key: string, problem: Problem): () => void {
    const entry = wanted.get(key) ?? { problem, users: 0 };
    entry.users++;
    wanted.set(key, entry);
    return () => void (--entry.users === 0 && wanted.delete(key));
  }

  return { byKey, want };
});

/** What the workspace knows of a valid problem, kept fresh. Undefined until the first answer. */
export function useKnowledge(problem: () => Problem): ComputedRef<Knowledge | undefined> {
  const store = useKnowledgeStore();
  const key = computed(() => problemKey(problem()));
  watch(key, (now, _, onCleanup) => onCleanup(store.want(now, problem())), { immediate: true });
  return computed(() => store.byKey.get(key.value));
}
