// The host's side of assembly/model.ts, which the modules of `moves` and `auto` both build on.
import type { Grid } from './grid.ts';
import type { KernelCode, KernelMemory } from './kernel-memory.ts';

export interface Address {
  value: number;
}

export interface ModelExports extends Record<'steps' | 'colours' | 'sites', Address> {
  memory: { buffer: ArrayBuffer };
  setLattice(directions: number, gridMask: number, gridSide: number, dimensions: number, bipartite: boolean): void;
  setChain(length: number, weight: number, coloursAreFree: boolean): void;
  seedRandom(high: number, low: number): void;
}

export interface Model {
  /** Null when the fold is given. */
  grid: Grid | null;
  /** Where the colours are free, these give only the length and the weight. */
  readonly colours: Uint8Array;
  weight: number;
  coloursAreFree: boolean;
}

/** Makes an instance for a problem. */
export function loadModel<Exports extends ModelExports>(memory: KernelMemory, code: KernelCode, model: Model): Exports {
  const { grid, colours, weight, coloursAreFree } = model;
  const calls = memory.load<Exports>(code);
  new Uint8Array(calls.memory.buffer, calls.colours.value).set(colours);
  calls.setChain(colours.length, weight, coloursAreFree);
  if (grid) {
    new Int32Array(calls.memory.buffer, calls.steps.value).set(grid.steps);
    calls.setLattice(grid.steps.length, grid.mask, grid.side, grid.lattice.dimensions, grid.lattice.bipartite);
  }
  return calls;
}
