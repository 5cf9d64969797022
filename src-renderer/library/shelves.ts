import { BookOpenCheck, FlipHorizontal2, Library, Quote, Star } from '@lucide/vue';
import type { Component } from 'vue';
import type { Mark } from '#shared/api/gallery.ts';

export interface Shelf {
  /** As `?shelf=` has it. */
  key?: string;
  title: string;
  icon: Component;
  mark?: Mark;
  count?: 'entries' | 'starred' | 'referenced' | 'duplicates';
  /** What to do when it is empty. */
  advice?: string;
}

export const SHELVES: readonly Shelf[] = [
  {
    title: 'All solutions',
    icon: Library,
    count: 'entries',
    advice: 'Keep the folds that matter here. They stay when their experiments are deleted.',
  },
  {
    key: 'starred',
    title: 'Starred',
    icon: Star,
    mark: 'starred',
    count: 'starred',
    advice: 'Star a fold in the gallery, and it appears here.',
  },
  {
    key: 'references',
    title: 'Your references',
    icon: Quote,
    mark: 'referenced',
    count: 'referenced',
    advice: 'Add a published solution with its citation, and the gallery marks it wherever a run finds it.',
  },
  {
    key: 'duplicates',
    title: 'Duplicates',
    icon: FlipHorizontal2,
    mark: 'duplicate',
    count: 'duplicates',
    advice: 'No solution in the library is the mirror image or the reversal of another.',
  },
  { key: 'paper', title: 'The paper’s solutions', icon: BookOpenCheck },
];
