import { BookMarked, Compass, FlaskConical, GitCompareArrows, LayoutGrid, Shapes } from '@lucide/vue';

/** The navigation. A screen's first path is where its link leads, and the rest also belong to it. */
export const SCREENS = [
  { name: 'Instances', icon: Shapes, paths: ['/instances', '/thermo', '/designs'] },
  { name: 'Experiments', icon: FlaskConical, paths: ['/experiments', '/studies', '/tables', '/replication'] },
  { name: 'Gallery', icon: LayoutGrid, paths: ['/gallery', '/census'] },
  { name: 'Library', icon: BookMarked, paths: ['/library'] },
  { name: 'Compare', icon: GitCompareArrows, paths: ['/compare'] },
  { name: 'Explore', icon: Compass, paths: ['/explore', '/walk'] },
];
