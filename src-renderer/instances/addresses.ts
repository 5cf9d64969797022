// What an address of the Instances screen opens.
import type { LocationQuery } from 'vue-router';
import type { ListedInstance } from '#shared/api/instances.ts';
import { score } from '#shared/hp/energy.ts';
import { checkCoordinate, checkFold, checkSequence } from '#shared/hp/validation.ts';
import { latticeNamed, LATTICES } from '#shared/lattice/lattices.ts';
import type { Draft, DraftAddress } from './drafts.ts';
import { isSameFigure, newChain } from './editing/chain.ts';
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

/** The lower of its best fold in the workspace and the one that it was saved or bundled with. */
export function lowestFoldOf({
  lattice,
  sequence,
  fold,
  best,
}: ListedInstance): { fold: string; energy: number | null } | null {
  if (fold === null) return best;
  const { energy } = score(LATTICES[lattice], { sequence, fold });
  return best && best.energy <= (energy ?? 0) ? best : { fold, energy };
}

/** It opens on its lowest fold. Turning to its other one, or saving a worse one, is no unsaved edit. */
export function subjectOfInstance(instance: ListedInstance, draft?: Draft): Subject {
  const { name, lattice, sequence, fold, best } = instance;
  const stored = [best?.fold, fold].flatMap((one) => (one ? newChain(lattice, sequence, one) : []));
  const inUse = (draft ? [draft.history.present, draft.original] : []).flatMap((chain) =>
    stored.filter((one) => isSameFigure(one, chain)),
  );
  return {
    address: { name },
    title: name,
    original: inUse.at(0) ?? newChain(lattice, sequence, lowestFoldOf(instance)?.fold ?? null),
  };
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
