import { ref, watch, type Ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { filterSchema, viewSchema, type Filter, type View } from '#shared/api/gallery.ts';

const optionsSchema = viewSchema.omit({ scope: true });
export type ViewOptions = Omit<View, 'scope'>;

export function emptyFilter(): Filter {
  return filterSchema.parse({});
}

export function isFiltering(filter: Filter): boolean {
  return JSON.stringify(filter) !== JSON.stringify(emptyFilter());
}

function changedParts<Whole extends object>(whole: Whole, base: Whole): Partial<Whole> {
  const keys = Object.keys(whole) as (keyof Whole)[];
  const changed = keys.filter((key) => JSON.stringify(whole[key]) !== JSON.stringify(base[key]));
  return Object.fromEntries(changed.map((key) => [key, whole[key]])) as Partial<Whole>;
}

/** A view's options, kept in the address as `view=`, so that Back returns to them and a plain link starts afresh. */
export function useViewOptions(defaults: Partial<ViewOptions> = {}): Ref<ViewOptions> {
  const [route, router] = [useRoute(), useRouter()];
  const { path } = route;
  const base = optionsSchema.parse(defaults);

  function read(): ViewOptions {
    try {
      return optionsSchema.parse({ ...defaults, ...(JSON.parse(String(route.query.view ?? '{}')) as object) });
    } catch {
      return optionsSchema.parse(defaults);
    }
  }

  function written(options: ViewOptions): string | undefined {
    const changed = changedParts(options, base);
    const text = JSON.stringify({ ...changed, filter: changed.filter && changedParts(options.filter, base.filter) });
    return text === '{}' ? undefined : text;
  }

  const options = ref(read());
  watch(
    () => written(options.value),
    (view) => void router.replace({ query: { ...route.query, view } }),
  );
  watch(
    () => route.fullPath,
    () => {
      if (route.path === path && route.query.view !== written(options.value)) options.value = read();
    },
  );
  return options;
}

/** The id that a part of the address names. */
export function idInQuery(text: unknown): number | null {
  return typeof text === 'string' && /^[1-9]\d{0,14}$/.test(text) ? Number(text) : null;
}
