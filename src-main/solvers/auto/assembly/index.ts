// The hot loops of `auto`. One instance serves one problem; ../kernel.ts is the host's side.
import { allocateSelection } from './beam/selection';
import { allocateTemplate } from './beam/template';
import { allocateTree, liftChain } from './beam/tree';
import { allocateGas } from './cores/gas';
import { takeProbes } from './work';
import { allocateShell } from './shell';
import { forgetThreading } from './threading/threading';

export { givenCore } from './shell';
export { finishBeam, growBeam, startBeam } from './beam/beam';
export { core, scatterCore, stirCore, usablePairs } from './cores/gas';
export { shapeKey } from './cores/shape-key';
export { colours, setChain, setLattice, sites, steps } from '../../search-parts/assembly/model';
export { seedRandom } from '../../search-parts/assembly/random';
export { takeProbes } from './work';
export { allocateThreading, threadGivenCore } from './threading/threading';

export function allocate(maxBeamWidth: i32): void {
  allocateShell();
  allocateGas();
  allocateTemplate();
  allocateTree(maxBeamWidth);
  allocateSelection(maxBeamWidth);
}

/** Undoes whatever an earlier run left behind, even one that was cut short. */
export function forgetRun(): void {
  liftChain();
  forgetThreading();
  takeProbes();
}
