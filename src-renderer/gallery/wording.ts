import type { Grouping } from '#shared/api/gallery.ts';
import type { UniquenessLevel } from '#shared/hp/uniqueness.ts';

export const LEVEL_WORDS: Readonly<Record<UniquenessLevel, { label: string; meaning: string; twin: string }>> = {
  rotation: { label: 'Rotation', meaning: 'Mirror images differ, as in the paper', twin: 'This fold' },
  mirror: { label: 'Mirror', meaning: 'Mirror images count as one', twin: 'Mirror image' },
  reversal: { label: 'Reversal', meaning: 'Reversed chains count as one too', twin: 'Reversed' },
};

export const GROUP_NOUNS: Readonly<Record<Grouping, { one: string; many: string }>> = {
  sequence: { one: 'sequence', many: 'sequences' },
  contacts: { one: 'contact map', many: 'contact maps' },
  twins: { one: 'set of twins', many: 'sets of twins' },
};
