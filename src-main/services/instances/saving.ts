import type { OwnInstance, RemovedInstances } from '#shared/api/instances.ts';
import { badInput } from '#shared/errors.ts';
import { checkCoordinate, checkSequence } from '#shared/hp/validation.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { LIMITS } from '#shared/limits.ts';
import { addMembers, allSets, memberKeys, renameMember, takeOutMembers } from '../../store/instance-sets.ts';
import { deleteInstance, findInstance, nameKey, ownInstances, putInstance } from '../../store/instances.ts';
import type { Store } from '../../store/store.ts';
import { referenceNamed } from '../references.ts';
import { instanceNamed } from './lookup.ts';

function checked(instance: OwnInstance): OwnInstance {
  const { lattice, sequence, fold } = instance;
  checkSequence(sequence);
  return fold === null ? instance : { ...instance, ...checkCoordinate(LATTICES[lattice], { sequence, fold }) };
}

function isTaken(store: Store, name: string): boolean {
  return Boolean(referenceNamed(name) ?? findInstance(store, name));
}

function checkNameIsFree(store: Store, name: string, field: string): void {
  if (isTaken(store, name))
    throw badInput(`There is already an instance named "${instanceNamed(store, name).name}".`, { field });
}

function ownInstanceNamed(store: Store, name: string): OwnInstance {
  const { reference, ...instance } = instanceNamed(store, name);
  if (reference) throw badInput(`${instance.name} is a bundled instance, and cannot change. Save a copy of it.`);
  return instance;
}

export function numbered(name: string, number: number): string {
  const suffix = number === 1 ? '' : ` (${number})`;
  return name.slice(0, LIMITS.maxNameLength - suffix.length).toWellFormed() + suffix;
}

export function freeName(store: Store, wanted: string): string {
  let number = 1;
  while (isTaken(store, numbered(wanted, number))) number++;
  return numbered(wanted, number);
}

export function createInstance(store: Store, instance: OwnInstance): void {
  store.write(() => {
    checkNameIsFree(store, instance.name, 'name');
    putInstance(store, checked(instance));
  });
}

export function updateInstance(store: Store, instance: OwnInstance): void {
  store.write(() => putInstance(store, checked({ ...instance, name: ownInstanceNamed(store, instance.name).name })));
}

export function renameInstance(store: Store, name: string, newName: string): void {
  store.write(() => {
    const instance = ownInstanceNamed(store, name);
    deleteInstance(store, name);
    checkNameIsFree(store, newName, 'newName');
    putInstance(store, { ...instance, name: newName });
    renameMember(store, name, newName);
  });
}

export function removeInstance(store: Store, name: string): void {
  removeInstances(store, [ownInstanceNamed(store, name).name]);
}

/** Passes over the bundled ones. */
export function removeInstances(store: Store, names: readonly string[]): RemovedInstances {
  return store.write(() => {
    const instances = names.flatMap((name) => findInstance(store, name) ?? []);
    const removed = instances.map(({ name }) => name);
    const sets = setsAmong(store, removed);
    for (const name of removed) deleteInstance(store, name);
    takeOutMembers(store, null, removed);
    return { instances, sets };
  });
}

/** Each set that holds any of these instances, with those that it holds. */
function setsAmong(store: Store, names: readonly string[]): RemovedInstances['sets'] {
  return allSets(store).flatMap(({ name }) => {
    const keys = memberKeys(store, name);
    const members = names.filter((member) => keys.has(nameKey(member)));
    return members.length > 0 ? { name, members } : [];
  });
}

/** Adds instances with their sets, under whatever names are free here. Gives how many were new. */
export function restoreInstances(store: Store, { instances, sets }: RemovedInstances): number {
  return store.write(() => {
    const { names, added } = addInstances(store, instances);
    const nameHere = new Map(instances.map(({ name }, at) => [nameKey(name), names[at]]));
    for (const { name, members } of sets) {
      const here = members.flatMap((member) => nameHere.get(nameKey(member)) ?? referenceNamed(member)?.id ?? []);
      addMembers(store, name, here);
    }
    return added;
  });
}

/** Brings in another workspace's instances and sets. Gives how many instances were new. */
export function mergeInstances(store: Store, source: Store): number {
  const sets = allSets(source).map(({ name }) => ({ name, members: [...memberKeys(source, name)] }));
  return restoreInstances(store, { instances: ownInstances(source), sets });
}

/**
 * Brings in instances from elsewhere, all or none, and gives the name under which each is to be found. One that is
 * here already is not added again, and one whose name is taken by something else gets a number.
 */
export function addInstances(store: Store, instances: readonly OwnInstance[]): { names: string[]; added: number } {
  const contentOf = ({ lattice, sequence, fold }: OwnInstance): string => `${lattice} ${sequence} ${fold}`;
  /** For each wanted name: its numbers that have been looked at, and what they hold. None is looked at twice. */
  const families = new Map<string, { size: number; nameOf: Map<string, string> }>();
  let added = 0;

  function add(instance: OwnInstance): string {
    const family = families.get(nameKey(instance.name)) ?? { size: 0, nameOf: new Map<string, string>() };
    families.set(nameKey(instance.name), family);
    for (;;) {
      const found = family.nameOf.get(contentOf(instance));
      if (found !== undefined) return found;
      const name = numbered(instance.name, ++family.size);
      if (!isTaken(store, name)) {
        putInstance(store, { ...instance, name });
        added++;
      }
      const holder = instanceNamed(store, name);
      family.nameOf.set(contentOf(holder), holder.name);
      if (holder.reference) family.nameOf.set(contentOf({ ...holder, fold: null }), holder.name);
    }
  }

  return store.write(() => ({ names: instances.map(checked).map(add), added }));
}
