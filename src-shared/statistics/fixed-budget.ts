// The energy that runs had reached by a given effort, and how far that is known.

/** Clocks are read now and then, so a run that is given 10 s ends a little later. */
export const OVERRUN = 0.05;

/** One run, in one measure of effort. */
export interface RunCourse {
  spent: number;
  /** Its last, or 0 if it met no feasible fold. */
  energy: number;
  /** It stopped at its target, and not for want of budget. */
  hit: boolean;
  /** When it first reached each energy, in order. Nothing is known of the time before the first entry. */
  trace: (readonly [effort: number, energy: number])[];
}

export interface EnergyAtBudget {
  runs: number;
  /** Null if the energy of any run is unknown: leaving those out would favour the runs that ended early. */
  mean: number | null;
  /** How many runs had each energy, lowest first. Empty where there is no mean. */
  counts: [energy: number, runs: number][];
  /** Cut off before the budget, and counted at their last energy. The true mean is then this or lower. */
  cutShort: number;
  /** They went on past the budget, and have no trace of that time. */
  unknown: number;
  /** They have no trace, but ended just past the budget, and are counted at their last energy. */
  overran: number;
}

export function energyAtBudget(courses: readonly RunCourse[], budget: number): EnergyAtBudget {
  const tally = new Map<number, number>();
  let [sum, cutShort, unknown, overran] = [0, 0, 0, 0];
  for (const { spent, energy: last, hit, trace } of courses) {
    let energy = spent <= budget ? last : trace.findLast(([effort]) => effort <= budget)?.[1];
    if (spent < budget && !hit) cutShort++;
    if (energy === undefined && trace.length === 0 && spent <= budget * (1 + OVERRUN)) {
      energy = last;
      overran++;
    }
    if (energy === undefined) unknown++;
    else {
      sum += energy;
      tally.set(energy, (tally.get(energy) ?? 0) + 1);
    }
  }
  const known = unknown === 0 && courses.length > 0;
  const counts = known ? [...tally].sort(([a], [b]) => a - b) : [];
  return { runs: courses.length, mean: known ? sum / courses.length : null, counts, cutShort, unknown, overran };
}

/** Fewer hits could all come at the end by chance. */
const FEWEST_LATE_HITS = 3;

/** Whether most hits went on after the target: their traces say so or, having none, they took as long as the longest run. */
export function ranOn(courses: readonly RunCourse[], target: number): boolean {
  const longest = Math.max(...courses.map(({ spent }) => spent));
  const hits = courses.filter(({ hit }) => hit);
  const late = hits.filter(({ spent, trace }) => {
    const reached = trace.find(([, energy]) => energy <= target)?.[0];
    if (reached !== undefined) return spent > reached * (1 + OVERRUN);
    return hits.length >= FEWEST_LATE_HITS && longest <= spent * (1 + OVERRUN);
  });
  return late.length > hits.length / 2;
}
