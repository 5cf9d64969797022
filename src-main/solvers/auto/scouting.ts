import type { Kernel } from './kernel.ts';

/** Narrow beams that come before all other work, and wait for no annealed core. */
export interface Scouting {
  rounds: number;
  width: number;
}

const DENSE_SHARE_OF_H = 0.9;
const PAIRED_SHARE_OF_H = 0.75;

/** On the square lattice, H beads that come in pairs lie best as a ribbon two sites wide. */
function formsLadder({ grid, coloursAreFree, colours, core, bondsInCore }: Kernel): boolean {
  if (grid.lattice.name !== 'square' || coloursAreFree || 2 * core.length < colours.length) return false;
  return 2 * bondsInCore >= PAIRED_SHARE_OF_H * core.length && !colours.join('').includes('111');
}

/** Some chains pack well almost however they grow, and are folded before a core could be made. */
export function scoutingFor(kernel: Kernel): Scouting {
  if (kernel.core.length >= DENSE_SHARE_OF_H * kernel.sites.length) return { rounds: 12, width: 2 };
  return { rounds: formsLadder(kernel) ? 32 : 0, width: 8 };
}
