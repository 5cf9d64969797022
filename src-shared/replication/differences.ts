import type { ReplicationPart } from './result.ts';

/** Where the paper and the arithmetic part ways. These are stated, and the walk is never tuned to hide one. */
export const DIFFERENCES: Readonly<Record<ReplicationPart, string[]>> = {
  'table-1': [],
  'figure-4': [
    'The paper counts 197 solutions for weight 10. Only 196 exist.',
    'Its walks for weight 2, for weight 3, and for weight 4 at −3 are far longer than its rules give, and its median for weight 2 is exactly 1000. It gives no cause, and Sawfold does not imitate it.',
  ],
  'table-2': [
    'The last row needs about 50 million probes a run by the paper’s own figures, which is more than its stated budget of 2^24. The budget here is 2^33.',
    'The paper does not say how many marks it keeps. Sawfold’s walk restarts after 65,536, which touches only the runs that are longer than that.',
  ],
  'figure-7': [],
  'figure-8': [],
  hexagonal: [
    'The paper gives −9 as the bound for ten beads on this lattice. The optimum is −10, and the paper’s own spiral, 204444244, reaches it. The target here is −10.',
    'The paper does not define its five turn digits. Sawfold takes 0 sharp left, 1 sharp right, 2 forward, 3 gentle right and 4 gentle left, which makes that spiral compact. The order decides which folds are neighbours, so another order may give other walk lengths.',
  ],
};
