// The host's side of the WebAssembly module in assembly/.
import * as code from '#wasm/filling';
import { bitsOf, weightOf } from '#shared/hp/sequence.ts';
import { inThreadMemory } from '../../search-parts/kernel-memory.ts';
import type { Address } from '../../search-parts/kernel-module.ts';
import type { FoldingProblem, Placement, TreeSearch, Visit } from '../tally.ts';
import type { Trail } from '../trail.ts';

interface Exports extends Record<'isH' | 'siteOf', Address> {
  search(
    length: number,
    target: number,
    seed: number,
    withReach: boolean,
    withLines: boolean,
    withCounting: boolean,
  ): void;
}

const MAX_LENGTH = 126;
/** The module's step for each of the square lattice's directions. */
const STEPS = [257, -255, -257, 255];
const WORK_A_NODE = 10;

export function fillingApplies(problem: FoldingProblem): boolean {
  if (problem.plan !== 'A' || problem.lattice !== 'square') return false;
  return problem.sequence.length <= MAX_LENGTH && problem.sequence.includes('H');
}

/** The H with the most H beads near it in the chain, where choices are fewest. */
function seedOf(sequence: string): number {
  const crowds = Array.from(sequence, (letter, bead) =>
    letter === 'H' ? weightOf(sequence.slice(Math.max(0, bead - 5), bead + 6)) : 0,
  );
  return crowds.indexOf(Math.max(...crowds));
}

let current: { trail: Trail; visit: Visit; placement: Placement };
let kernel: (() => { calls: Exports; buffer: ArrayBuffer }) | undefined;

function loadKernel(): ReturnType<NonNullable<typeof kernel>> {
  kernel ??= inThreadMemory((memory) => {
    const calls = memory.load<Exports>(code, {
      enter: () => {
        current.trail.spend(WORK_A_NODE);
        return current.trail.enter();
      },
      leave: () => current.trail.leave(),
      visit: (isStraight: number) => current.visit(current.placement, isStraight !== 0),
    });
    return { calls, buffer: memory.buffer };
  });
  return kernel();
}

/** Given `fillingApplies`. Tests turn the rules of pruning off. */
export function fillingSearch(
  problem: FoldingProblem,
  target: number,
  { reach = true, lines = true, counting = true } = {},
): TreeSearch {
  const { sequence } = problem as FoldingProblem & { plan: 'A' };
  const [isH, seed] = [bitsOf(sequence), seedOf(sequence)];
  return (trail, visit) => {
    const { calls, buffer } = loadKernel();
    new Uint8Array(buffer, calls.isH.value, MAX_LENGTH).fill(0).set(isH);
    const sites = new Int32Array(buffer, calls.siteOf.value, isH.length);
    const directions = (): Int32Array => sites.subarray(1).map((site, bond) => STEPS.indexOf(site - sites[bond]));
    current = { trail, visit, placement: { isH: () => isH, directions } };
    calls.search(isH.length, target, seed, reach, lines, counting);
  };
}
