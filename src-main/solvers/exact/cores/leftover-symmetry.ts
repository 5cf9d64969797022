// A core's own symmetries would thread each solution several times. Those that still leave every placed bead where it
// is are carried along, and a choice is dropped if one of them turns it into an earlier choice.
import type { Automorphism } from './shape-symmetry.ts';

/** The symmetries left after choosing a direction or a core site, or null if an equivalent choice comes earlier. */
export function afterChoosing(
  symmetries: readonly Automorphism[],
  kind: 'directions' | 'sites',
  choice: number,
): readonly Automorphism[] | null {
  if (symmetries.length === 0) return symmetries;
  if (symmetries.some((symmetry) => symmetry[kind][choice] < choice)) return null;
  return symmetries.filter((symmetry) => symmetry[kind][choice] === choice);
}

export function anyReflects(symmetries: readonly Automorphism[]): boolean {
  return symmetries.length > 0 && symmetries.some(({ reflects }) => reflects);
}
