// Searching, paging and ticking, as every list of instances does them.
import { computed, proxyRefs, ref, watch, type Ref } from 'vue';
import type { InstanceList, InstanceSet } from '#shared/api/instances.ts';
import type { ErrorData } from '#shared/errors.ts';
import { call } from '../../api/call.ts';
import { useQuery } from '../../api/use-query.ts';
import { notifyError } from '../../controls/feedback.ts';

const PAGE = 100;

export interface InstanceChoice {
  search: string;
  /** Null for all instances. */
  set: string | null;
  /** Lists what is ticked, whatever the search and the set. */
  onlyTicked: boolean;
  readonly sets: readonly InstanceSet[];
  readonly list: InstanceList | undefined;
  readonly error: ErrorData | null;
  readonly ticked: ReadonlySet<string>;
  /** How many of those the search or the set hides. */
  readonly hidden: number;
  /** Of all that match, on this page or not. */
  readonly areAllTicked: boolean;
  /** With `asRange`, all from the one that was last toggled follow it. */
  toggle(name: string, asRange: boolean): void;
  toggleAll(): Promise<void>;
  clear(): void;
  showMore(): void;
}

/** `names` is what is ticked. It is only ever replaced whole, so it may be a shallow ref. */
export function useInstanceChoice(names: Ref<readonly string[]>, chosenSet = ref<string | null>(null)): InstanceChoice {
  const [search, onlyTicked, limit] = [ref(''), ref(false), ref(PAGE)];
  const ticked = computed(() => new Set(names.value));
  const sets = useQuery('sets.list');
  // A set goes with its last member, and another workspace has other sets.
  const set = computed({
    get: () => (sets.data.value?.some(({ name }) => name === chosenSet.value) === false ? null : chosenSet.value),
    set: (name) => (chosenSet.value = name),
  });
  const filter = computed(() =>
    onlyTicked.value ? { names: [...names.value] } : { search: search.value, set: set.value },
  );
  const { data: list, error } = useQuery('instances.list', () => ({ ...filter.value, limit: limit.value }), {
    keepPrevious: true,
  });
  const { data: matching } = useQuery('instances.names', () => (names.value.length > 0 ? filter.value : null), {
    keepPrevious: true,
  });
  const tickedMatches = computed(() => matching.value?.filter((name) => ticked.value.has(name)).length);
  const areAllTicked = computed(() => Boolean(tickedMatches.value) && tickedMatches.value === matching.value?.length);
  let anchor: string | undefined;

  watch([search, set], () => ([limit.value, onlyTicked.value] = [PAGE, false]));
  watch(names, ({ length }) => (onlyTicked.value &&= length > 0));

  function setTicked(changed: readonly string[], on: boolean): void {
    const these = new Set(changed);
    names.value = on ? [...new Set([...names.value, ...changed])] : names.value.filter((name) => !these.has(name));
  }

  function toggle(name: string, asRange: boolean): void {
    const listed = list.value?.instances.map((one) => one.name) ?? [];
    const [from, to] = [asRange && anchor ? listed.indexOf(anchor) : -1, listed.indexOf(name)];
    setTicked(from < 0 ? [name] : listed.slice(Math.min(from, to), Math.max(from, to) + 1), !ticked.value.has(name));
    anchor = name;
  }

  async function toggleAll(): Promise<void> {
    const on = !areAllTicked.value;
    setTicked((await call('instances.names', filter.value).catch(notifyError)) ?? [], on);
  }

  return proxyRefs({
    search,
    set,
    onlyTicked,
    sets: computed(() => sets.data.value ?? []),
    list,
    error,
    ticked,
    hidden: computed(() => names.value.length - (tickedMatches.value ?? names.value.length)),
    areAllTicked,
    toggle,
    toggleAll,
    clear: () => void (names.value = []),
    showMore: () => void (limit.value *= 2),
  });
}
