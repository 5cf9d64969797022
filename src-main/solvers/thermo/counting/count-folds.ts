// The exact density of states. The host's side of the WebAssembly module in assembly/.
import * as code from '#wasm/counting';
import { energyBound } from '#shared/hp/bounds.ts';
import { bitsOf } from '#shared/hp/sequence.ts';
import { firstCollision, sitesOfDirections } from '#shared/lattice/fold.ts';
import type { Lattice, Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { Chain, CountedPart } from '#shared/thermo/density.ts';
import { firstTurns, type Turns } from '../../exact/growth/first-turns.ts';
import { inThreadMemory } from '../../search-parts/kernel-memory.ts';
import type { Address } from '../../search-parts/kernel-module.ts';

interface Exports extends Record<'isH' | 'vectors' | 'prefix' | 'counts' | 'spreads', Address> {
  setUp(length: number, directions: number, mostContacts: number, isBipartite: boolean): void;
  count(bonds: number): void;
}

/** The first bonds of some chains, and how many ways there are to turn or mirror those bonds. */
interface Prefix {
  directions: number[];
  turns: Turns;
}

/** Enough that few prefixes are still their own mirror image, and that parts come out even. */
const [LEAST_PREFIXES, PREFIXES_A_PART] = [500, 32];

/** The triangular lattice is laid in a plane of fcc, where its lengths are whole numbers too. */
const inSpace = ({ name }: Lattice, [x, y, z]: Site): Site => (name === 'triangular' ? [x, y, -x - y] : [x, y, z]);

let lastPrefixes: { key: string; prefixes: Prefix[] } | undefined;

function prefixesOf(lattice: Lattice, length: number, parts: number): Prefix[] {
  const key = [lattice.name, length, parts].join();
  if (lastPrefixes?.key === key) return lastPrefixes.prefixes;
  let prefixes: Prefix[] = [{ directions: [], turns: firstTurns(lattice) }];
  for (
    let bonds = 0;
    bonds < length - 3 && prefixes.length < Math.max(LEAST_PREFIXES, PREFIXES_A_PART * parts);
    bonds++
  ) {
    prefixes = prefixes
      .flatMap(({ directions, turns }) =>
        turns.directions.map((one, at) => ({ directions: [...directions, one], turns: turns.after[at] })),
      )
      .filter(({ directions }) => !firstCollision(sitesOfDirections(lattice, directions)));
  }
  lastPrefixes = { key, prefixes };
  return prefixes;
}

let kernel: (() => { calls: Exports; buffer: ArrayBuffer }) | undefined;

/** Counts one of so many parts of a chain's folds. `pause` is called now and then, and may interrupt. */
export function countFolds(chain: Chain, part: number, parts: number, pause: () => void): CountedPart {
  const lattice = LATTICES[chain.lattice];
  const { length } = chain.sequence;
  const levels = 1 - energyBound({ plan: 'A', ...chain }).energy;
  kernel ??= inThreadMemory((memory) => ({ calls: memory.load<Exports>(code), buffer: memory.buffer }));
  const { calls, buffer } = kernel();
  const forwards = [...lattice.directions.keys()].filter((one) => one < lattice.opposite[one]);
  const order = [...forwards, ...forwards.map((one) => lattice.opposite[one])];
  const vectors = order.map((one) => inSpace(lattice, lattice.directions[one]));
  new Uint8Array(buffer, calls.isH.value).set(bitsOf(chain.sequence));
  new Int32Array(buffer, calls.vectors.value).set(vectors.flat());
  calls.setUp(length, order.length, levels - 1, lattice.bipartite);

  const toRadius = 1 / (length * length * vectors[0].reduce((sum, one) => sum + one * one, 0));
  const [counts, spreads] = [calls.counts, calls.spreads].map(({ value }) => new Float64Array(buffer, value, levels));
  const totals = Array.from(counts, () => ({ count: 0n, squaredRadii: 0 }));
  const prefixes = prefixesOf(lattice, length, parts);
  const symmetries = lattice.rotations.length + lattice.reflections.length;
  for (let index = part; index < prefixes.length; index += parts) {
    const { directions, turns } = prefixes[index];
    const copies = symmetries / turns.symmetries;
    new Uint8Array(buffer, calls.prefix.value).set(directions.map((one) => order.indexOf(one)));
    calls.count(directions.length);
    totals.forEach((total, contacts) => {
      total.count += BigInt(counts[contacts] * copies);
      total.squaredRadii += spreads[contacts] * copies * toRadius;
    });
    pause();
  }
  return {
    counts: totals.map(({ count }) => String(count)),
    squaredRadii: totals.map(({ squaredRadii }) => squaredRadii),
  };
}
