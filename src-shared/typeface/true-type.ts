// Writes outlines as a TrueType file, which no library of ours does: pdfkit embeds neither WOFF2 nor a variable weight.

export interface OutlinePoint {
  x: number;
  y: number;
  /** Otherwise it is the control point of a quadratic curve. */
  onCurve: boolean;
}

/** Contours run clockwise around ink, with y upwards. */
export interface Outline {
  advance: number;
  contours: OutlinePoint[][];
}

export interface Face {
  family: string;
  weight: number;
  unitsPerEm: number;
  ascent: number;
  descent: number;
  /** What stands for a character that the face lacks. */
  missing: Outline;
  /** By code point. */
  outlines: ReadonlyMap<number, Outline>;
}

const BOLD_FROM = 600;

const words = (...values: number[]): number[] => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
const longs = (...values: number[]): number[] => values.flatMap((value) => words(value >>> 16, value));
const zeros = (count: number): number[] => new Array<number>(count).fill(0);
const ascii = (text: string): number[] => [...text].map((letter) => letter.charCodeAt(0));
const padded = (bytes: number[]): number[] => bytes.concat(zeros(-bytes.length & 3));

/** Where each part starts when they are laid end to end, and where the last ends. */
function offsetsOf(parts: readonly (readonly number[])[], start = 0): number[] {
  return [start, ...parts.map(({ length }) => (start += length))];
}

function boundsOf(points: readonly OutlinePoint[]): number[] {
  if (points.length === 0) return [0, 0, 0, 0];
  return [Math.min, Math.max].flatMap((extreme) =>
    (['x', 'y'] as const).map((axis) => Math.round(points.map((point) => point[axis]).reduce((a, b) => extreme(a, b)))),
  );
}

function glyphBytes({ contours }: Outline): number[] {
  const points = contours.flat();
  if (points.length === 0) return [];
  let last = -1;
  const steps = (axis: 'x' | 'y'): number[] =>
    points.map((point, at) => Math.round(point[axis]) - Math.round(points[at - 1]?.[axis] ?? 0));
  return padded([
    ...words(contours.length, ...boundsOf(points), ...contours.map(({ length }) => (last += length)), 0),
    ...points.map(({ onCurve }) => Number(onCurve)),
    ...words(...steps('x'), ...steps('y')),
  ]);
}

/** Format 12, with a group for each character. */
function characterMap(codes: readonly number[]): number[] {
  const groups = codes.flatMap((code, at) => longs(code, code, at + 1));
  return [
    ...words(0, 1, 3, 10),
    ...longs(12),
    ...words(12, 0),
    ...longs(16 + groups.length, 0, codes.length),
    ...groups,
  ];
}

function nameTable({ family, weight }: Face): number[] {
  const style = weight >= BOLD_FROM ? 'Bold' : 'Regular';
  const postScript = `${family.replaceAll(' ', '')}-${style}`;
  const texts = [family, style, postScript, `${family} ${style}`, '1.0', postScript].map((text) =>
    words(...ascii(text)),
  );
  const offsets = offsetsOf(texts);
  const records = texts.flatMap(({ length }, at) => words(3, 1, 0x409, at + 1, length, offsets[at]));
  return [...words(0, texts.length, 6 + records.length), ...records, ...texts.flat()];
}

function checksum(bytes: readonly number[]): number {
  return bytes.reduce((sum, byte, at) => (sum + byte * 256 ** (3 - (at & 3))) >>> 0, 0);
}

/** The tables, and their fields in order, are those of the OpenType specification. */
export function trueTypeFile(face: Face): Uint8Array {
  const { weight, unitsPerEm, ascent, descent } = face;
  const sorted = [...face.outlines].sort(([a], [b]) => a - b);
  const outlines = [face.missing, ...sorted.map(([, outline]) => outline)];
  const glyphs = outlines.map(glyphBytes);
  const most = (measure: (outline: Outline) => number): number => Math.round(Math.max(...outlines.map(measure)));
  const bounds = boundsOf(outlines.flatMap(({ contours }) => contours.flat()));
  const bold = weight >= BOLD_FROM;
  // prettier-ignore
  const tables = Object.entries({
    'OS/2': [...words(1, unitsPerEm / 2, weight, 5), ...zeros(54), ...words(bold ? 0x20 : 0x40, 0x20, 0xffff, ascent, descent, 0, ascent, -descent), ...longs(1, 0)],
    cmap: characterMap(sorted.map(([code]) => code)),
    glyf: glyphs.flat(),
    head: [...longs(0x10000, 0x10000, 0, 0x5f0f3cf5), ...words(3, unitsPerEm), ...zeros(16), ...words(...bounds, Number(bold), 6, 2, 1, 0)],
    hhea: [...longs(0x10000), ...words(ascent, descent, 0, most(({ advance }) => advance), bounds[0], 0, bounds[2], 1), ...zeros(14), ...words(outlines.length)],
    hmtx: outlines.flatMap(({ advance, contours }) => words(Math.round(advance), boundsOf(contours.flat())[0])),
    loca: longs(...offsetsOf(glyphs)),
    maxp: [...longs(0x10000), ...words(outlines.length, most(({ contours }) => contours.flat().length), most(({ contours }) => contours.length), 0, 0, 2), ...zeros(16)],
    name: nameTable(face),
    post: [...longs(0x30000), ...zeros(28)],
  });
  const bodies = tables.map(([, bytes]) => padded(bytes));
  const offsets = offsetsOf(bodies, 12 + 16 * tables.length);
  const directory = tables.flatMap(([tag, bytes], at) => [
    ...ascii(tag),
    ...longs(checksum(bytes), offsets[at], bytes.length),
  ]);
  return Uint8Array.from([
    ...longs(0x10000),
    ...words(tables.length, 128, 3, 16 * tables.length - 128),
    ...directory,
    ...bodies.flat(),
  ]);
}
