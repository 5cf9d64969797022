/** Every limit on input, each well above real use. docs/limits.md explains them to users. */
export const LIMITS = {
  minLength: 3,
  maxLength: 2000,
  maxRuns: 10_000_000,
  maxExperimentsPerStudy: 10_000,
  maxFoldTableRows: 100_000,
  maxCompared: 500,
  /** Experiments among which every pair may be tested. */
  maxForEveryPair: 100,
  maxThreads: 1024,
  maxShards: 5000,
  /** Fifteen digits, which is what a spreadsheet keeps of a number. */
  maxSeed: 2 ** 48 - 1,
  maxNameLength: 200,
  maxNoteLength: 20_000,
  maxRunLengthNesting: 16,
  /** Characters that spell one sequence or one fold: room for the longest chain as coordinates. */
  maxChainText: 200_000,
  maxFileBytes: 128 * 2 ** 20,
  maxImportItems: 1_000_000,
  /** Run lengths make a small file into many beads. */
  maxImportBeads: 2 ** 27,
  /** Lines that are skipped above a file's data. */
  maxTitleLines: 50,
  maxWarnings: 50,
  /** Folds in one exported picture. */
  maxPictures: 400,
  /** Room for the largest file, in base64. */
  maxRequestBytes: 192 * 2 ** 20,
} as const;
