/** Colours as #rrggbb. Shape and weight repeat whatever a colour says, so figures survive greyscale. */
export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  rule: string;
  hydrophobic: string;
  bond: string;
  contact: string;
  highlight: string;
  firstBead: string;
  collision: string;
  /** Beads and bonds in space, before light and shade, the line round each, and a highlight that shows on blue. */
  lit: { hydrophobic: string; polar: string; bond: string; outline: string; highlight: string };
  /** From the first bead to the last. Lightness rises all the way, so the order shows in grey too. */
  alongChain: readonly string[];
  /** What only the first, and only the second, of two overlaid folds has. */
  overlaid: readonly [string, string];
}

/** Also what every exported figure uses. */
export const LIGHT_PALETTE: Palette = {
  paper: '#ffffff',
  ink: '#1a2330',
  muted: '#566273',
  rule: '#dde2e9',
  hydrophobic: '#1a2330',
  bond: '#5d6a7c',
  contact: '#d55e00',
  highlight: '#0072b2',
  firstBead: '#009469',
  collision: '#c0243c',
  lit: { hydrophobic: '#265fb0', polar: '#f7f8fa', bond: '#a9b3c1', outline: '#141b26', highlight: '#cf1f96' },
  alongChain: ['#46237a', '#375a9e', '#1f918f', '#4fbb63', '#e3d026'],
  overlaid: ['#1673b8', '#e58a00'],
};

export const DARK_PALETTE: Palette = {
  paper: '#1a1f27',
  ink: '#e6eaf0',
  muted: '#a3aebd',
  rule: '#303845',
  // Not white, which the literature uses for P.
  hydrophobic: '#5aa9e6',
  bond: '#8894a5',
  contact: '#f0a030',
  highlight: '#a5dcff',
  firstBead: '#7fe0bf',
  collision: '#ff8593',
  lit: { hydrophobic: '#4599dd', polar: '#dfe4ec', bond: '#8894a5', outline: '#0b0e13', highlight: '#ff86d6' },
  alongChain: ['#7a4fc0', '#4579cc', '#22a5a2', '#66cf6e', '#f5e23a'],
  overlaid: ['#4aa5ee', '#f0a030'],
};

/** After Okabe and Ito's colour-blind safe set, adjusted to show on light and dark alike. */
export const SERIES_COLOURS = ['#2386c8', '#e08a00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#8a6fd1', '#a39a2a'];
/** For what is not data, such as reference lines, on light and dark alike. */
export const NEUTRAL_COLOUR = '#7d8898';

/** The window's two fonts, then the one that a saved figure carries, and then what a system is likely to have. */
export const FIGURE_FONT = 'Inter Variable, Sawfold Signs, Inter, Helvetica, Arial, sans-serif';

/** `share` of the way from one colour to another. */
export function blend(from: string, to: string, share: number): string {
  let colour = '#';
  for (let at = 1; at < 7; at += 2) {
    const [start, end] = [parseInt(from.slice(at, at + 2), 16), parseInt(to.slice(at, at + 2), 16)];
    colour += Math.round(start + (end - start) * share)
      .toString(16)
      .padStart(2, '0');
  }
  return colour;
}

/** The colour `share` of the way through evenly spaced ones. */
export function colourAlong(colours: readonly string[], share: number): string {
  const step = Math.min(Math.floor(share * (colours.length - 1)), colours.length - 2);
  return blend(colours[step], colours[step + 1], share * (colours.length - 1) - step);
}
