// One instance serves one problem; ../landscape.ts is the host's side.
import { accepts, drawLuck, setChanceOfRise } from '../../search-parts/assembly/acceptance';
import { allocateChain, cells, energy, layChain, liftChain } from './chain';
import { attempt, randomMove, undo } from './moves';
import { allocatePulls } from './pulls';
import { allocateSurvey } from './survey';
import { sortBeads } from './swaps';

export { colours, setChain, setLattice, sites, steps } from '../../search-parts/assembly/model';
export { seedRandom } from '../../search-parts/assembly/random';
export { energy, liftChain, partners } from './chain';
export { attempt } from './moves';
export { mostNeighbours, neighbourEnergies, neighbourKeys, neighbourMoves, shortKey, survey } from './survey';

/** By the last call of `metropolis`. */
export let accepted = 0;

export function allocate(foldIsGiven: bool, keyed: bool): void {
  allocatePulls();
  allocateSurvey();
  // Its grid comes last, so that `wipe` can spare it.
  allocateChain(foldIsGiven, keyed);
}

export function wipe(): void {
  liftChain();
  memory.fill(0, 0, changetype<usize>(cells));
}

export function takeUp(): void {
  layChain();
  sortBeads();
}

/** Attempts random moves, but stops at an energy below `record`. Says how many it attempted. */
export function metropolis(attempts: i32, chanceOfRise: f64, record: i32): i32 {
  setChanceOfRise(chanceOfRise);
  accepted = 0;
  for (let made = 1; made <= attempts; made++) {
    const before = energy;
    const move = randomMove();
    if (!attempt(move)) continue;
    if (energy > before && !accepts(energy - before, drawLuck())) {
      undo(move);
      continue;
    }
    accepted++;
    if (energy < record) return made;
  }
  return attempts;
}
