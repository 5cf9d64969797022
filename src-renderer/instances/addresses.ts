// What an address of the Instances screen opens.
import type { LocationQuery } from 'vue-router';
import type { Instance } from '#shared/api/instances.ts';
import { checkCoordinate, checkFold, checkSequence } from '#shared/hp/validation.ts';
import { latticeNamed, LATTICES } from '#shared/lattice/lattices.ts';
import type { DraftAddress } from './drafts.ts';
import { newChain } from './editing/chain.ts';
import type { Subject } from './use-editor.ts';

export const FIRST_ADDRESS: DraftAddress = { name: 'S1-1' };
const NEW_SEQUENCE = 'HPPHPPHPPHPH';

/** Null if the query names nothing to open. */
export function addressOf(query: LocationQuery): DraftAddress | null {
  const given = (...keys: string[]): DraftAddress | null => {
    const entries = keys.flatMap((key) => (typeof query[key] === 'string' && query[key] ? [[key, query[key]]] : []));
    return entries.length > 0 ? Object.fromEntries(entries) : null;
  };
  return given('name') ?? given('new') ?? given('lattice', 'sequence', 'fold');
}

export function subjectOfInstance({ name, lattice, sequence, fold }: Instance): Subject {
  return { address: { name }, title: name, original: newChain(lattice, sequence, fold) };
}

/** For a new instance, or a fold from another screen. Throws if the address does not describe a chain. */
export function unnamedSubject(address: DraftAddress): Subject {
  const { lattice: name = 'square', sequence: letters, fold } = address;
  const lattice = LATTICES[latticeNamed(name)];
  const sequence = letters ?? (fold ? 'P'.repeat(checkFold(lattice, fold).length + 1) : NEW_SEQUENCE);
  checkSequence(sequence);
  const original = newChain(lattice.name, sequence, fold ? checkCoordinate(lattice, { sequence, fold }).fold : null);
  return { address, title: address.new ? 'New instance' : `Fold of ${sequence.length} beads`, original };
}
