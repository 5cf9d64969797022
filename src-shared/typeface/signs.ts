// The signs that Inter's web subsets leave out, put together from those that they have. Units are 2,048 to the em.
import type { Outline, OutlinePoint } from './true-type.ts';

/** A character's outline, in the form that an OpenType feature gives it. */
export type Letters = (character: string, feature?: string) => Outline;
type Recipe = (letters: Letters) => Outline;

/** The height of the minus sign's middle, and the width of every operator. */
const [AXIS, OPERATOR] = [583, 1355];
const SHAPE_RADIUS = 620;

function mapped({ advance, contours }: Outline, move: (x: number, y: number) => [number, number]): Outline {
  const moved = (point: OutlinePoint): OutlinePoint => {
    const [x, y] = move(point.x, point.y);
    return { ...point, x, y };
  };
  return { advance, contours: contours.map((contour) => contour.map(moved)) };
}

const raised = (outline: Outline, by: number): Outline => mapped(outline, (x, y) => [x, y + by]);
const joined = (...parts: Outline[]): Outline => ({ ...parts[0], contours: parts.flatMap(({ contours }) => contours) });

/** A letter as tall as a capital, laid on the axis with its top to the right (1) or the left (−1). */
function laidDown(outline: Outline, towards: 1 | -1): Outline {
  const advance = 1900;
  const turned = mapped(outline, (x, y) => [
    advance / 2 + towards * (y - 750),
    AXIS - towards * (x - outline.advance / 2),
  ]);
  return { ...turned, advance };
}

/** From x and y in turn, clockwise. */
function polygon(advance: number, corners: readonly number[], onCurve = true): Outline {
  return { advance, contours: [corners.flatMap((x, at) => (at % 2 ? [] : { x, y: corners[at + 1], onCurve }))] };
}

/** Corners at each of these radii in turn, evenly around. Off the curve, many make a disc. */
function regular(count: number, firstDegrees: number, radii = [1], onCurve = true): Outline {
  const corners = Array.from({ length: count }, (_, at) => {
    const angle = ((firstDegrees + (360 * at) / count) * Math.PI) / 180;
    const radius = SHAPE_RADIUS * radii[at % radii.length];
    return [800 + radius * Math.sin(angle), 650 + radius * Math.cos(angle)];
  });
  return polygon(1600, corners.flat(), onCurve);
}

function hollow(outline: Outline): Outline {
  const hole = mapped(outline, (x, y) => [800 + 0.72 * (x - 800), 650 + 0.72 * (y - 650)]);
  return { ...outline, contours: [...outline.contours, hole.contours[0].toReversed()] };
}

function bothWays(letters: Letters): Outline {
  const right = mapped(laidDown(letters('↑'), 1), (x, y) => [x + 600, y]);
  return { ...joined(laidDown(letters('↑'), -1), right), advance: 2500 };
}

function orEqual(sign: string): Recipe {
  return (letters) =>
    joined(
      mapped(letters(sign), (x, y) => [x, 0.85 * y + 290]),
      raised(letters('−'), -497),
    );
}

/** The small figures of fractions, moved up to where Inter's own ¹²³ are, or down below the line. */
function smallFigures(signs: string, rise: number): [string, Recipe][] {
  return [...signs].map((sign, digit) => [
    sign,
    (letters) => {
      const plain = '0123456789−+'[digit];
      const small =
        digit < 10 ? letters(plain, 'numr') : mapped(letters(plain), (x, y) => [0.6 * x - 40, 0.7 * y + 680]);
      return { ...mapped(small, (x, y) => [x + 40, y + rise]), advance: digit < 10 ? small.advance + 80 : 780 };
    },
  ]);
}

export const SIGNS: ReadonlyMap<string, Recipe> = new Map<string, Recipe>([
  ...smallFigures('⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺', 220),
  ...smallFigures('₀₁₂₃₄₅₆₇₈₉₋₊', -900),
  ['→', (letters) => laidDown(letters('↑'), 1)],
  ['←', (letters) => laidDown(letters('↑'), -1)],
  ['↔', bothWays],
  ['∞', (letters) => laidDown(letters('8'), 1)],
  ['≤', orEqual('<')],
  ['≥', orEqual('>')],
  ['≈', (letters) => joined(raised(letters('~'), 230), raised(letters('~'), -230))],
  [
    '≠',
    (letters) =>
      joined(
        letters('='),
        mapped(letters('/'), (x, y) => [x - 369 + OPERATOR / 2, 0.7 * y + 115]),
      ),
  ],
  ['⟨', () => polygon(760, [140, 640, 500, 1560, 670, 1560, 310, 640, 670, -280, 500, -280])],
  ['⟩', () => polygon(760, [620, 640, 260, -280, 90, -280, 450, 640, 90, 1560, 260, 1560])],
  ['✓', () => polygon(1600, [160, 620, 290, 750, 620, 420, 1330, 1290, 1470, 1170, 630, 150])],
  ['▲', () => raised(regular(3, 0, [1.1]), -130)],
  ['▼', () => raised(regular(3, 180, [1.1]), 130)],
  ['◆', () => regular(4, 0)],
  ['■', () => regular(4, 45, [1.1])],
  ['★', () => regular(10, 0, [1.2, 0.5])],
  ['●', () => regular(8, 0, [0.95], false)],
  ['○', () => hollow(regular(8, 0, [0.95], false))],
]);
