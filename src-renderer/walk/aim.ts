// A target for a walk that was given none. The bound will not do, since often no fold meets it.
import type { WalkOverview, WalkSettings } from '#shared/api/walks.ts';

export interface AimedWalk {
  walk: WalkSettings;
  /** False if it meets no feasible fold at all, and so keeps the bound. */
  isReached: boolean;
  /** The given first pivot's energy, if the walk finds nothing better and so starts at random instead. */
  unbeaten: number | null;
}

/** Makes the walk once as far as its budget goes, and aims it at the lowest energy that it came to. */
export async function aimWalk(
  walk: WalkSettings,
  overviewOf: (walk: WalkSettings) => Promise<WalkOverview>,
): Promise<AimedWalk> {
  async function lowestOf(trial: WalkSettings): Promise<[step: number, value: number]> {
    for (;;) {
      const { stop, bests } = await overviewOf(trial);
      if (stop) return bests[bests.length - 1];
    }
  }

  const [step, value] = await lowestOf(walk);
  if (value > 0) return { walk, isReached: false, unbeaten: null };
  if (step === 0) {
    // Aimed at its own first pivot, it would end before its first step.
    const fromRandom = { ...walk, start: undefined };
    const [steps, target] = await lowestOf(fromRandom);
    if (steps > 0 && target <= 0) return { walk: { ...fromRandom, target }, isReached: true, unbeaten: value };
  }
  return { walk: { ...walk, target: value }, isReached: true, unbeaten: null };
}
