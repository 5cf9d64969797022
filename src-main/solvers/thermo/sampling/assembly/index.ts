// A walk over pull moves that is weighted to spend as long at each energy. ../sample-folds.ts is the host's side.
//
// Every move is drawn from one fixed list, with the same chance whatever the fold, and one that cannot be made counts
// as staying put. Each move that is made has one move in the list that undoes it, so detailed balance holds.
import { directions, length, MAX_DIRECTIONS, parityMask, sites } from '../../../search-parts/assembly/model';
import { randomBits } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { allocateChain, cells, energy, liftChain, restore } from '../../../moves/assembly/chain';
import { allocatePulls, pull, touches, undoPull } from '../../../moves/assembly/pulls';

export { colours, setChain, setLattice, sites, steps } from '../../../search-parts/assembly/model';
export { seedRandom } from '../../../search-parts/assembly/random';
export { energy, layChain, liftChain } from '../../../moves/assembly/chain';

const MAX_LEVELS = 128 * MAX_DIRECTIONS;
/** As `JUMP` in src-shared/thermo/density.ts. */
const JUMP = 8;

/** By contacts: the logarithm of the guess at how many folds have them, and the moves that were drawn there. */
export const logCounts = Row.at<f64>(memory.data(8 * MAX_LEVELS, 16));
export const visits = Row.at<f64>(memory.data(8 * MAX_LEVELS, 16));
/** By contacts, then by the change in them: the moves that could be made, whether or not they were accepted. */
export const offers = Row.at<f64>(memory.data(8 * MAX_LEVELS * (2 * JUMP + 1), 16));

export function allocate(): void {
  allocatePulls();
  allocateChain(false, false);
}

export function wipe(): void {
  liftChain();
  memory.fill(0, 0, changetype<usize>(cells));
}

function isAccepted(from: i32, to: i32): bool {
  if (abs(to - from) <= JUMP) offers[from * (2 * JUMP + 1) + JUMP + to - from] += 1;
  const rise = logCounts[to] - logCounts[from];
  return rise <= 0 || f32(i32(randomBits() >> 40)) < f32(1 << 24) * Mathf.exp(f32(-rise));
}

/** An end that is pulled round into a hook, with more beads following, could not be pulled back in one move. */
function isHook(bead: i32, way: i32, followerWas: i32, thirdWas: i32): bool {
  return sites[bead + 2 * way] !== thirdWas && touches(sites[bead], followerWas);
}

export function walk(moves: i32): void {
  // On a bipartite lattice an end leads by two steps, and so has a row of the list for each first step.
  const endRows = parityMask ? directions : 1;
  const rows = length - 1 + endRows;
  for (; moves > 0; moves--) {
    const bits = randomBits();
    const row = (i32(bits & 0x7fffff) % rows) - endRows;
    const direction = i32((bits >> 24) & 0x7fffffff) % directions;
    const way = i32(bits >> 63) * 2 - 1;
    const fromEnd = max(0, row + 1);
    const bead = way > 0 ? fromEnd : length - 1 - fromEnd;
    const mayHook = parityMask !== 0 && row < 0;
    const followerWas = mayHook ? sites[bead + way] : 0;
    const thirdWas = mayHook ? sites[bead + 2 * way] : 0;
    const before = energy;
    visits[-before] += 1;
    if (!pull(bead, way, direction, -1 - row)) continue;
    if ((mayHook && isHook(bead, way, followerWas, thirdWas)) || (energy !== before && !isAccepted(-before, -energy))) {
      undoPull(bead, way);
      restore(before, 0);
    }
  }
}
