// Inter and our signs as one font of one weight, cut down to the characters that a text needs.
import { create, type Font, type Glyph } from 'fontkit';
import { SIGNS, type Letters } from './signs.ts';
import { trueTypeFile, type Outline, type OutlinePoint } from './true-type.ts';

export interface CutFont {
  file: Uint8Array;
  /** The characters that neither Inter nor the signs have. */
  lacking: string[];
}

function outlineOf({ advanceWidth, path }: Glyph): Outline {
  const contours: OutlinePoint[][] = [];
  for (const { command, args } of path.commands) {
    if (command === 'moveTo') contours.push([]);
    for (let at = 0; at < args.length; at += 2) {
      contours.at(-1)?.push({ x: args[at], y: args[at + 1], onCurve: at === args.length - 2 });
    }
  }
  return { advance: advanceWidth, contours };
}

/** `subsets` are Inter's variable files, with the Latin one first. */
export function cutFont(subsets: readonly Uint8Array[], family: string, weight: number, text: string): CutFont {
  const fonts = subsets.map((file) => (create(file) as Font).getVariation({ wght: weight }));
  const [latin] = fonts;
  const letters: Letters = (character, feature) =>
    outlineOf(latin.layout(character, feature ? [feature] : []).glyphs[0]);
  const outlines = new Map<number, Outline>();
  const lacking: string[] = [];
  for (const character of new Set(text)) {
    const code = character.codePointAt(0) ?? 0;
    const font = fonts.find((one) => one.hasGlyphForCodePoint(code));
    const outline = font ? outlineOf(font.glyphForCodePoint(code)) : SIGNS.get(character)?.(letters);
    if (outline) outlines.set(code, outline);
    else lacking.push(character);
  }
  const { unitsPerEm, ascent, descent } = latin;
  const missing = outlineOf(latin.getGlyph(0));
  return { file: trueTypeFile({ family, weight, unitsPerEm, ascent, descent, missing, outlines }), lacking };
}
