// The hot loops of `auto`. One instance serves one problem; ../kernel.ts is the host's side.
import { gridMask } from '../../search-parts/assembly/model';
import { allocateSelection } from './beam/selection';
import { allocateTemplate } from './beam/template';
import { allocateTree, liftChain } from './beam/tree';
import { liftCore, setUpGas } from './cores/gas';
import { takeProbes } from './work';
import { allocateShell, liftShell, placeShellGrid } from './shell';
import { forgetThreading } from './threading/threading';

export { givenCore } from './shell';
export { finishBeam, growBeam, startBeam } from './beam/beam';
export { core, coreMerit, scatterCore, stirCore, usablePairs } from './cores/gas';
export { allocateNegotiation, negotiate, rewardPairs, startNegotiation } from './negotiation/negotiation';
export { setCosts } from './negotiation/tolls';
export { shapeKey } from './cores/shape-key';
export { colours, setChain, setLattice, sites, steps } from '../../search-parts/assembly/model';
export { seedRandom } from '../../search-parts/assembly/random';
export { takeProbes } from './work';
export { allocateThreading, threadGivenCore } from './threading/threading';

export function allocate(maxBeamWidth: i32): void {
  allocateShell();
  allocateTemplate();
  allocateTree(maxBeamWidth);
  allocateSelection(maxBeamWidth);
}

let grids: usize = 0;

/** After all other allocation, so that `wipe` can spare them. */
export function allocateGrids(): void {
  const cells = usize(gridMask + 1);
  grids = heap.alloc(cells * (sizeof<i32>() + sizeof<u8>()));
  placeShellGrid(grids);
  setUpGas(grids + cells * sizeof<i32>());
}

export function wipe(): void {
  forgetRun();
  liftShell();
  liftCore();
  memory.fill(ASC_MEMORY_BASE, 0, grids - ASC_MEMORY_BASE);
}

/** Undoes whatever an earlier run left behind, even one that was cut short. */
export function forgetRun(): void {
  liftChain();
  forgetThreading();
  takeProbes();
}
