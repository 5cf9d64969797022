// How a solver looks in every figure. Dash and marker each repeat what the colour says, so that grey loses nothing.
import { SERIES_COLOURS } from '../drawing/palette.ts';

/** Their order is their style, so it never changes. Other solvers follow, as they came to the workspace. */
export const STYLED_SOLVERS: readonly string[] = ['auto', 'saw', 'remc', 'perm', 'saw-pull', 'saw-2014'];

const DASHES = [[], [6, 3], [1.5, 2], [8, 2, 1.5, 2], [3, 3], [13, 3], [6, 2, 1.5, 2, 1.5, 2], [11, 2, 4, 2]];
/** Outlines in a square of side 10. */
const MARKERS = [
  'M0 5A5 5 0 1 0 10 5A5 5 0 1 0 0 5Z',
  'M0 0H10V10H0Z',
  'M5 0L10 10H0Z',
  'M5 0L10 5L5 10L0 5Z',
  'M0 0H10L5 10Z',
  'M3.6 0H6.4V3.6H10V6.4H6.4V10H3.6V6.4H0V3.6H3.6Z',
  'M2 0L5 3L8 0L10 2L7 5L10 8L8 10L5 7L2 10L0 8L3 5L0 2Z',
  'M0 0L10 5L0 10Z',
];

export interface SolverStyle {
  colour: string;
  /** Lengths of stroke and gap. Empty for a solid line. */
  dash: number[];
  /** An SVG path. */
  marker: string;
}

/** Once the colours run out, they come round again with other dashes and markers. */
export function solverStyle(style: number): SolverStyle {
  const round = Math.floor(style / SERIES_COLOURS.length);
  return {
    colour: SERIES_COLOURS[style % SERIES_COLOURS.length],
    dash: DASHES[(style + 5 * round) % DASHES.length],
    marker: MARKERS[(style + 6 * round) % MARKERS.length],
  };
}
