// One independent run towards an estimated density of states: a flat-histogram walk whose weights follow its own
// estimate so far. The host's side of the WebAssembly module in assembly/.
import * as code from '#wasm/sampling';
import { energyBound } from '#shared/hp/bounds.ts';
import { Random } from '#shared/random.ts';
import { JUMP, relativeLogCounts, type Chain, type SampledPart } from '#shared/thermo/density.ts';
import type { Grid } from '../../search-parts/grid.ts';
import { inThreadMemory } from '../../search-parts/kernel-memory.ts';
import { loadModel, type Address, type ModelExports } from '../../search-parts/kernel-module.ts';
import { startOf } from '../../search-parts/start.ts';
import { logOfAllFolds } from './all-folds.ts';
import { Snapshots } from './snapshots.ts';

interface Exports extends ModelExports, Record<'energy' | 'logCounts' | 'visits' | 'offers', Address> {
  allocate(): void;
  liftChain(): void;
  layChain(): void;
  walk(moves: number): void;
}

/** Moves that are left out of the estimate, since they still remember the first fold. */
const WARM_UP_SHARE = 0.1;
/** The weights are renewed whenever the run has grown by this share. */
const RENEWAL = 0.05;
const GROWTH_STEPS_A_MOVE = 0.04;
const MOVES_A_BEAD_BETWEEN_LOOKS = 16;
/** A level that has not been reached is guessed to have this much less, in logarithms, than the one above. */
const UNSEEN_DROP = 3;
const LOOKS_BETWEEN_CHECKS = 64;

function renewWeights(logCounts: Float64Array, walked: Pick<SampledPart, 'visits' | 'offers'>): void {
  const estimate = relativeLogCounts(walked);
  const shallowest = estimate.findIndex(Number.isFinite);
  estimate.forEach((known, level) => {
    if (Number.isFinite(known)) logCounts[level] = known;
    else logCounts[level] = level < shallowest ? 0 : logCounts[level - 1] - UNSEEN_DROP;
  });
}

/** `timeSpent` gives the share of the run's time that has gone. It ends a run early only on a slow machine, and may interrupt. */
export function sampleFolds(chain: Chain, seed: number, moves: number, timeSpent: () => number): SampledPart {
  const start = startOf({ plan: 'A', ...chain });
  const grid = start.grid as Grid;
  const { length } = chain.sequence;
  const levels = 1 - energyBound({ plan: 'A', ...chain }).energy;
  const random = new Random(seed);
  const logAllFolds = logOfAllFolds(grid, length, moves * GROWTH_STEPS_A_MOVE, random);
  const calls = inThreadMemory((memory) => {
    const loaded = loadModel<Exports>(memory, code, start);
    loaded.allocate();
    return loaded;
  })();
  const { buffer } = calls.memory;
  const sites = new Int32Array(buffer, calls.sites.value, length);
  const [logCounts, visits] = [calls.logCounts, calls.visits].map(
    ({ value }) => new Float64Array(buffer, value, levels),
  );
  sites.set(start.sites);
  calls.layChain();
  calls.seedRandom(random.next(), random.next());

  const offers = new Float64Array(buffer, calls.offers.value, levels * (2 * JUMP + 1));
  const stride = MOVES_A_BEAD_BETWEEN_LOOKS * length;
  let [made, renewAt, spent] = [0, 0, 0];
  function walkUntil(share: number, look: () => void): void {
    do {
      calls.walk(stride);
      look();
      made += stride;
      if (made % (LOOKS_BETWEEN_CHECKS * stride) === 0) spent = timeSpent();
      if (made < renewAt) continue;
      renewAt = made * (1 + RENEWAL);
      renewWeights(logCounts, { visits: [...visits], offers: [...offers] });
    } while (made < share * moves && spent < Math.sqrt(share));
  }

  walkUntil(WARM_UP_SHARE, () => undefined);
  const [visitsBefore, offersBefore, wasCut] = [visits.slice(), offers.slice(), made < WARM_UP_SHARE * moves];
  const snapshots = new Snapshots(grid, levels, random);
  walkUntil(1, () => snapshots.take(sites, 0 - calls.energy.value));
  return {
    logAllFolds,
    visits: Array.from(visits, (count, at) => count - visitsBefore[at]),
    offers: Array.from(offers, (count, at) => count - offersBefore[at]),
    ...snapshots.result(),
    isCut: wasCut || made < moves,
  };
}
