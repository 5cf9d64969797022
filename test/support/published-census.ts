/**
 * On the square lattice. Up to 20 beads they were counted from the files of Voelz's HPSandbox. The folds at 20 and 25
 * are from Greenbury, Louis and Ahnert 2022, after Irbäck and Troein 2002.
 */
export const PUBLISHED_CENSUS = {
  10: { designing: 6, folds: 4, largestDesignability: 3 },
  11: { designing: 62, folds: 14, largestDesignability: 8 },
  12: { designing: 87, folds: 25, largestDesignability: 12 },
  13: { designing: 173, folds: 52, largestDesignability: 9 },
  14: { designing: 386, folds: 130, largestDesignability: 17 },
  15: { designing: 857, folds: 218, largestDesignability: 32 },
  16: { designing: 1539, folds: 456, largestDesignability: 26 },
  18: { designing: 6349, folds: 1475, largestDesignability: 48 },
  20: { designing: 24900, folds: 5310 },
  25: { folds: 107336 },
};
