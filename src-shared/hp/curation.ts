import type { Solution } from './solution.ts';
import type { UniquenessLevel } from './uniqueness.ts';

/** What a user says about a solution. Text that was not given is empty. */
export interface Curation {
  name: string;
  starred: boolean;
  note: string;
  /** One publication a line. A solution that has any is a reference. */
  citation: string;
  tags: string[];
  /** By name. */
  collections: string[];
}

export interface LibraryEntry extends Solution, Curation {
  /** The solution's id in this workspace. */
  id: number;
  bbSize: number;
  /** ISO 8601, UTC. */
  addedAt: string;
}

export type NewLibraryEntry = Solution & Partial<Curation & Pick<LibraryEntry, 'addedAt'>>;

export interface Collection {
  collection: number;
  name: string;
  size: number;
}

/** Where a solution has been published. */
export interface Publication {
  citation: string;
  /** The lowest level at which it is the published one: `rotation` is the very same, `mirror` its mirror image. */
  level: UniquenessLevel;
}

/** As they are typed: "core, paper-2" is two. */
export function tagsIn(text: string): string[] {
  return [...new Set(text.split(/[,;\n]/).map((tag) => tag.trim()))].filter(Boolean);
}

/** Keeps both texts. Joining the same text again changes nothing, so neither does a second import. */
export function joinTexts(kept: string, added: string): string {
  const holds = (whole: string, part: string): boolean => part === '' || `\n${whole}\n`.includes(`\n${part}\n`);
  if (holds(kept, added)) return kept;
  return holds(added, kept) ? added : `${kept}\n${added}`;
}

/** Its instance's name, with the library's name for it where that says more. Empty if it has neither. */
export function solutionName(instance: string | null, own = ''): string {
  return instance === null || own.includes(instance) ? own : [instance, own].filter(Boolean).join(' · ');
}
