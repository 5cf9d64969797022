import type { ReplicationPart } from './result.ts';
import { formatNumber } from '../text.ts';
import { WALK_RULES, type WalkSolver } from '../walk/rules.ts';

export const INFERRED_RULES =
  'saw-2014 lets the last of the best neighbours win, and draws a starting digit by rounding. Both rules are inferred from the paper’s Figure 5 and its tables, not read in the author’s code.';

/** Where the paper and the arithmetic part ways. These are stated, and the walk is never tuned to hide one. */
export function differencesOf(part: ReplicationPart, solver: WalkSolver): string[] {
  const notes: Partial<Record<ReplicationPart, string[]>> = {
    'figure-4': [
      'The paper counts 197 solutions for weight 10. Only 196 exist.',
      solver === 'saw'
        ? 'Its walks for weight 2, for weight 3, and for weight 4 at −3 are far longer than its stated rules give. The cause is its tie rule, which saw-2014 has and saw has not.'
        : 'Its text gives tied neighbours equal chances, which would leave out the long mode of these histograms. When a turn beats a flip, a sequence that cannot reach the target is kept for a thousand steps or two.',
    ],
    'table-2': [
      'The last row needs about 50 million probes a run by the paper’s own figures, which is more than its stated budget of 2^24. The budget here is 2^33.',
      `The paper sets no limit to its marks. ${solver} restarts after ${formatNumber(WALK_RULES[solver].maxMarks)}, which touches only the runs that are longer than that.`,
    ],
    hexagonal: [
      'The paper gives −9 as the bound for ten beads on this lattice. The optimum is −10, and the paper’s own spiral, 204444244, reaches it. The target here is −10.',
      'The paper does not define its five turn digits. Sawfold takes 0 sharp left, 1 sharp right, 2 forward, 3 gentle right and 4 gentle left, which makes that spiral compact. The order decides which folds are neighbours, and "Orders of the digits" tries four more.',
    ],
  };
  return notes[part] ?? [];
}
