// Solving a million runs would take hours, so the runs are made up. They go through the real store, which rescores them.
import { settleExperiment } from '#main/services/experiments/settings.ts';
import { REFERENCE_INSTANCES } from '#main/services/references.ts';
import { setState } from '#main/store/claims.ts';
import { getExperiment, insertExperiment } from '#main/store/experiments.ts';
import { addToLibrary } from '#main/store/library/entry-writing.ts';
import { openStore } from '#main/store/open-store.ts';
import { insertRuns } from '#main/store/run-writing.ts';
import type { Store } from '#main/store/store.ts';
import { insertStudy } from '#main/store/studies.ts';
import { score } from '#shared/hp/energy.ts';
import { problemLength, type Problem } from '#shared/hp/problem.ts';
import type { FinishedRun } from '#shared/hp/run.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { equivalents } from '#shared/hp/uniqueness.ts';
import { foldOfSites } from '#shared/lattice/fold.ts';
import { addSites, LATTICE_NAMES, siteKey, type Lattice, type Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { Random, seedOfRun } from '#shared/random.ts';

export const LARGE = { experiment: 1, runs: 500_000, solutions: 60_000 };
const SMALL = { studies: 10, experimentsEach: 20, runs: 2500, solutions: 205 };
const TARGET = -2;
const MAX_PROBES = 2 ** 24;
const random = new Random(1);

/** Grows towards the origin, so that the fold is compact enough to have contacts. */
function randomFold(lattice: Lattice, length: number): string {
  const sites: Site[] = [[0, 0, 0], lattice.directions[0]];
  const taken = new Set(sites.map(siteKey));
  while (sites.length < length) {
    const free = lattice.directions
      .map((step) => addSites(sites.at(-1)!, step))
      .filter((site) => !taken.has(siteKey(site)));
    if (free.length === 0) return randomFold(lattice, length);
    const [one, other] = [free[random.below(free.length)], free[random.below(free.length)]];
    sites.push(Math.hypot(...one) < Math.hypot(...other) ? one : other);
    taken.add(siteKey(sites.at(-1)!));
  }
  return foldOfSites(lattice, sites);
}

function randomSequence(length: number, weight: number) {
  const beads = Array<string>(length - weight).fill('P');
  while (beads.length < length) beads.splice(random.below(beads.length + 1), 0, 'H');
  return beads.join('');
}

/** Distinct solutions that meet the target, a fifth of them with their twins, and a few that fall short. */
function randomSolutions(problem: Problem, count: number) {
  const lattice = LATTICES[problem.lattice];
  const [hits, misses] = [new Map<string, Solution>(), [] as Solution[]];
  while (hits.size < count) {
    const sequence = problem.plan === 'A' ? problem.sequence : randomSequence(problemLength(problem), problem.weight);
    const coordinate = { sequence, fold: randomFold(lattice, sequence.length) };
    const energy = score(lattice, coordinate).value;
    if (energy > TARGET) {
      if (misses.length < count / 20) misses.push({ ...coordinate, lattice: lattice.name, energy });
      continue;
    }
    const level = random.below(5) > 0 ? 'rotation' : problem.plan === 'A' ? 'mirror' : 'reversal';
    for (const twin of equivalents(lattice, coordinate, level)) {
      hits.set(`${twin.sequence}.${twin.fold}`, { ...twin, lattice: lattice.name, energy });
    }
  }
  return [...hits.values(), ...misses];
}

/** Every solution is found, and some far more often than others. */
function* madeUpRuns(solutions: Solution[], runs: number, seed: number): Generator<FinishedRun> {
  for (let index = 0, found = 0; index < runs; index++) {
    const isNew = found === 0 || random.fraction() < (2 * (solutions.length - found)) / (runs - index);
    const { sequence, fold, energy } = solutions[isNew ? found++ : Math.floor(found * random.fraction() ** 3)];
    const hit = energy <= TARGET;
    const probes = hit ? Math.ceil(-40_000 * Math.log(1 - random.fraction())) + 30 : MAX_PROBES;
    yield {
      index,
      seed: seedOfRun(seed, index),
      sequence,
      fold,
      value: energy,
      stop: hit ? 'target' : 'probes',
      walkLength: Math.ceil(probes / (25 + 5 * random.fraction())),
      probes,
      restarts: 0,
      cpuSeconds: probes / 1e8,
      improvements: Array.from({ length: 1 - energy }, (_, step) => [
        Math.ceil((probes * (step + 1)) / (1 - energy)),
        0 - step,
      ]),
    };
  }
}

function addExperiment(
  store: Store,
  problem: Problem,
  size: typeof SMALL | typeof LARGE,
  study: number | null,
  instance?: string,
) {
  const seed = random.below(1e9);
  const settings = settleExperiment({
    problem,
    instance,
    target: TARGET,
    runs: size.runs,
    seed,
    maxProbes: MAX_PROBES,
  });
  const solutions = randomSolutions(problem, size.solutions);
  store.write(() => {
    const id = insertExperiment(store, settings, study);
    insertRuns(store, getExperiment(store, id), madeUpRuns(solutions, size.runs, seed));
    setState(store, id, 'done');
  });
  return solutions;
}

/** One experiment of 500,000 runs, 200 of 2,500 in ten studies on all four lattices, and a library of 20,000. */
export function buildLargeWorkspace(file: string) {
  const store = openStore(file);
  store.database.pragma('cache_size = -262144');
  const designs = addExperiment(store, { plan: 'C', lattice: 'square', length: 24, weight: 12 }, LARGE, null);
  for (let number = 0; number < SMALL.studies; number++) {
    const study = store.write(() => insertStudy(store, `Study ${number + 1}`, 'sweep'));
    for (let row = 0; row < SMALL.experimentsEach; row++) {
      const { id, lattice, sequence } = REFERENCE_INSTANCES[(3 * row) % REFERENCE_INSTANCES.length];
      const design = { plan: 'C', lattice: LATTICE_NAMES[number % 4], length: 20 + row, weight: 8 + number } as const;
      if (number === 0) addExperiment(store, { plan: 'A', lattice, sequence }, SMALL, study, id);
      else addExperiment(store, design, SMALL, study);
    }
  }
  const entries = designs.slice(0, 20_000).map((solution, at) => ({
    ...solution,
    name: `Design ${random.below(1e6)}`,
    starred: at % 10 === 0,
    citation: at % 50 === 0 ? 'A made-up reference' : '',
    tags: [`batch ${at % 7}`],
    collections: [`Collection ${at % 3}`],
  }));
  addToLibrary(store, entries);
  store.close();
}
