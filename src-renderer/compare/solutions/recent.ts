import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { CreditedSolution } from '#shared/api/compare-solutions.ts';

const MOST_REMEMBERED = 24;

/** The folds lately brought to the screen, so that two from different screens can meet. */
export const useRecentSolutions = defineStore('compare-recent', () => {
  const solutions = shallowRef<CreditedSolution[]>([]);

  function remember(solution: CreditedSolution): void {
    const { lattice, sequence, fold } = solution;
    const others = solutions.value.filter(
      (one) => one.lattice !== lattice || one.sequence !== sequence || one.fold !== fold,
    );
    solutions.value = [solution, ...others].slice(0, MOST_REMEMBERED);
  }

  return { solutions, remember };
});
