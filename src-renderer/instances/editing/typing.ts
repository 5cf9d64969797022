// What typed text does to the chain.
import { DIALECTS, type FoldFormat } from '#shared/formats/fold-formats.ts';
import { coordinateParts, readFold, type FoldValue } from '#shared/formats/fold-reader.ts';
import type { Reading } from '#shared/formats/reading.ts';
import { readSequence, type SequenceOptions, type SequenceValue } from '#shared/formats/sequence-reader.ts';
import { sitesOfDirections } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { withSequence, withSites, type Chain } from './chain.ts';

export interface Typed {
  reading: Reading<unknown>;
  /** Null unless the text was read. */
  chain: Chain | null;
  notation?: SequenceValue['notation'];
  /** For a fold of another length: the chain cut, or filled out with P, to take it. */
  resized?: Chain;
}

function withFoldValue(chain: Chain, { fold, sequence, format, directions }: FoldValue): Chain {
  const beads = fold.length + 1;
  const changed = { ...chain, fold, sequence: sequence ?? chain.sequence.padEnd(beads, 'P').slice(0, beads) };
  if (format !== 'coordinates' && DIALECTS[format].means === 'turn') return changed;
  // "Down, left, left" should go down and left on the screen.
  return withSites(changed, sitesOfDirections(LATTICES[chain.lattice], directions));
}

/** A whole coordinate, such as 1001001001.211011011, brings its sequence with it. */
export function typedFold(chain: Chain, text: string, format?: FoldFormat, zeroIsH?: boolean): Typed {
  const options = { lattice: chain.lattice, format, zeroIsH };
  const sequence = coordinateParts(text).sequence ? undefined : chain.sequence;
  const reading = readFold(text, { ...options, sequence });
  if (reading.kind === 'read') return { reading, chain: withFoldValue(chain, reading.value) };
  const alone = readFold(text, options);
  const resized = reading.kind === 'error' && alone.kind === 'read' ? withFoldValue(chain, alone.value) : undefined;
  return { reading, chain: null, resized };
}

export function typedSequence(chain: Chain, text: string, options: SequenceOptions = {}): Typed {
  if (coordinateParts(text).sequence) return typedFold(chain, text, undefined, options.zeroIsH);
  const reading = readSequence(text, options);
  if (reading.kind !== 'read') return { reading, chain: null };
  const { sequence, notation, scheme } = reading.value;
  const reduction = scheme && `Read as ${reading.how}.`;
  return { reading, notation, chain: { ...withSequence(chain, sequence), reduction } };
}
