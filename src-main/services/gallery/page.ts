import type { GalleryItem, GalleryPage, View } from '#shared/api/gallery.ts';
import { solutionsWithIds } from '../../store/gallery/solution-reading.ts';
import { entriesOfSolutions } from '../../store/library/entry-reading.ts';
import type { Store } from '../../store/store.ts';
import { instanceNameIn } from '../instances/index.ts';
import { publicationOf } from '../library/index.ts';
import { arrange, select } from './view.ts';

export function galleryPage(store: Store, view: View, from: number, limit: number): GalleryPage {
  const selection = select(store, view);
  const { marks, curatedInClass, solutions } = selection.catalogue;
  const arrangement = arrange(selection, view);
  const ids = Array.from(arrangement.ids.subarray(from, from + limit));
  const entries = new Map(
    entriesOfSolutions(store, ids).map(({ id, name, starred, tags }) => [id, { name, starred, tags }]),
  );
  const items = solutionsWithIds(store, ids).map((solution, at): GalleryItem => {
    const { id } = solution;
    return {
      ...solution,
      instance: instanceNameIn(store, view.scope, solution),
      times: selection.times[id],
      censored: selection.reached[id] === 0,
      entry: entries.get(id) ?? null,
      twinInLibrary: curatedInClass[solutions.columns.reversal[id]] > marks.curated[id],
      publication: marks.published[id] ? publicationOf(store, solution) : null,
      place: arrangement.placeAt(from + at),
    };
  });
  return { total: arrangement.ids.length, groups: arrangement.groups, from, items };
}
