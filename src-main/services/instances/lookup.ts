import { SawfoldError } from '#shared/errors.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import type { Store } from '../../store/store.ts';
import { REFERENCE_INSTANCES, referenceNamed } from '../references.ts';

export interface NamedSequence {
  name: string;
  lattice: LatticeName;
  sequence: string;
}

/** The instance that `--instance` names. */
export function instanceNamed(_store: Store, name: string): NamedSequence {
  const reference = referenceNamed(name);
  if (reference) return { name: reference.id, lattice: reference.lattice, sequence: reference.sequence };
  const known = REFERENCE_INSTANCES.map(({ id }) => id).join(', ');
  throw new SawfoldError('not-found', `There is no instance "${name}". The bundled ones are ${known}.`);
}
