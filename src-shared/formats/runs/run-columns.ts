// The names under which a table gives what is known of a run.

const COUNT = '(?:n|no|nr|nb|num|number|cnt|count|total)?(?:of)?';
const BEST = '(?:best|final|min|minimum|lowest|last)?';
const TIME_UNIT =
  '(?:in)?(s|secs?|seconds?|ms|msecs?|millis|milliseconds?|us|microseconds?|ns|nanoseconds?|mins?|minutes?|h|hrs?|hours?)';
const TIME = '(?:time|duration|elapsed|t)';

/** Matched against a name in lower case, without its spaces and punctuation. Of two for one column, the earlier counts. */
const PATTERNS = {
  solver: ['(?:solver|algorithm|algo|alg|method|heuristic|optimi[sz]er|approach|program)(?:name|id)?'],
  instance: ['(?:instance|benchmark|problem|protein|inst)(?:name|id)?', 'seq(?:uence)?(?:name|id)', 'name'],
  sequence: ['hp(?:sequence|seq|string)?', 'sequence|seq|chain'],
  fold: [
    `${BEST}(?:fold|folding|conformation|conf|moves|movestring|structure|directions|turns|coordinates?|coords|solution)`,
  ],
  energy: [
    `${BEST}(?:energy|e)(?:found|reached)?|e(?:min|best)`,
    `${BEST}(?:fitness|objective|score|cost|value|result)|best`,
  ],
  contacts: [`${BEST}${COUNT}(?:hh)?contacts`],
  seed: ['(?:random|rng|run)?seed|randomstate'],
  run: ['(?:run|trial|rep|repeat|repetition|replicate)(?:id|no|nr|number|index)?'],
  probes: [
    `${COUNT}(?:function|energy|fitness|f)?(?:evaluations?|evals?|probes?)(?:count|used)?|n?fes?|nfevs?`,
    `${COUNT}(?:iterations|iters?)`,
  ],
  seconds: [
    `(?:total)?(?:cpu|process|user)${TIME}?(?:${TIME_UNIT})?`,
    `(?:total|run|running|exec|execution|computation|solve|elapsed|wall|wallclock|real)?(?:${TIME}(?:${TIME_UNIT})?|seconds|secs?|ms|milliseconds|minutes|hours)`,
    `(?:elapsed|wall|wallclock)${TIME_UNIT}?`,
  ],
  walkLength: [`walklength|${COUNT}steps`],
  restarts: [`${COUNT}restarts`],
  target: ['target(?:energy|value)?|goal|etarget'],
  trace: ['(?:energy)?(?:trace|improvements|history|trajectory|convergence)'],
  lattice: ['lattice(?:type)?'],
  foldFormat: ['foldformat'],
  // Those of Sawfold's own runs CSV.
  plan: ['plan'],
  experiment: ['experiment'],
  targetSource: ['targetsource'],
  outcome: ['outcome'],
};
export type RunColumn = keyof typeof PATTERNS;

const MATCHERS = Object.entries(PATTERNS).map(([column, patterns]) => ({
  column: column as RunColumn,
  patterns: patterns.map((pattern) => new RegExp(`^(?:${pattern})$`)),
}));

const squeezed = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[µμ]/g, 'u')
    .replace(/[^\p{L}\d]/gu, '');

/** Which of these names, by index, gives each column. What stands in brackets matters only as a time's unit. */
export function runColumnsOf(names: readonly string[]): Map<RunColumn, number> {
  const plain = names.map((name) => squeezed(name.replace(/\([^()]*\)|\[[^[\]]*\]/g, '')));
  const columns = new Map<RunColumn, number>();
  for (const { column, patterns } of MATCHERS) {
    const found = patterns.map((pattern) => plain.findIndex((name) => pattern.test(name))).find((at) => at >= 0);
    if (found !== undefined) columns.set(column, found);
  }
  return columns;
}

const UNITS: readonly [RegExp, seconds: number][] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(ms|msecs?|millis|milliseconds?)$/, 1e-3],
  [/^(us|microseconds?)$/, 1e-6],
  [/^(ns|nanoseconds?)$/, 1e-9],
  [/^(mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
];

export function secondsPer(unit: string): number | undefined {
  return UNITS.find(([pattern]) => pattern.test(squeezed(unit)))?.[1];
}

/** The seconds in the unit that ends a time column's name. */
export function secondsPerUnitOf(name: string): number {
  const unit =
    /^(?:total|cpu|process|user|running|run|execution|exec|computation|solve|elapsed|wall|clock|real|time|duration|in|t)*(.*)$/.exec(
      squeezed(name),
    );
  return secondsPer(unit?.[1] ?? '') ?? 1;
}

/** A table of sequences or folds may name a solver or a time too, but hardly two such things. */
export function lookLikeRuns(columns: ReadonlyMap<RunColumn, number>): boolean {
  const signs: RunColumn[][] = [['solver'], ['seed'], ['run'], ['probes', 'seconds']];
  return signs.filter((sign) => sign.some((column) => columns.has(column))).length >= 2;
}
