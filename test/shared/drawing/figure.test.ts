import * as fc from 'fast-check';
import { create, type Font } from 'fontkit';
import { expect, test } from 'vitest';
import { interSubsets } from '#main/services/figures/fonts.ts';
import { figureFile } from '#main/services/figures/index.ts';
import { chartFigure } from '#shared/drawing/figure/chart-figure.ts';
import { drawFigure } from '#shared/drawing/figure/figure.ts';
import { wrapped } from '#shared/drawing/figure/lettering.ts';
import { foldFigure, foldsFigure } from '#shared/drawing/figure/solution-figure.ts';
import { fileNameOf } from '#shared/file-name.ts';
import { cutFont } from '#shared/typeface/typeface.ts';

const SQUARE = { lattice: 'square', sequence: 'HPPH', fold: '200' } as const;
const CUBE = { lattice: 'cubic', sequence: 'HPPHPH', fold: '20033' } as const;
const textsOf = (svg: string) => svg.match(/(?<=>)[^<]+(?=<\/text>)/g) ?? [];
const pointsOf = (svg: string, size: number) =>
  (size * 72 * Number(/width="([\d.]+)mm"/.exec(svg)![1])) / 25.4 / Number(/viewBox="0 0 ([\d.]+)/.exec(svg)![1]);

test('A file is named after its fold and energy', () => {
  const folds = [{ ...SQUARE, name: 'S1-1' }, SQUARE, { ...SQUARE, name: '../a (b)' }, { ...SQUARE, sequence: 'PPPP' }];
  expect(folds.map((fold) => fileNameOf(foldFigure(fold).name, 'pdf'))).toEqual([
    'S1-1_E-1.pdf',
    'square-4_E-1.pdf',
    'a-b_E-1.pdf',
    'square-4_E0.pdf',
  ]);
});

test('A title and a caption stay text, in grey too, and either can be left out', () => {
  const { svg } = drawFigure(foldFigure(SQUARE), {
    title: '<b>x</b> & "y"\0',
    caption: '</svg><script> fill="#ff0000"',
    grey: true,
  });
  expect(textsOf(svg)).toEqual([
    '&lt;b&gt;x&lt;/b&gt; &amp; &quot;y&quot;\ufffd',
    '&lt;/svg&gt;&lt;script&gt; fill=&quot;#ff0000&quot;',
  ]);
  expect(svg).not.toMatch(/<b>|<script/);
  expect(textsOf(drawFigure(foldFigure({ ...SQUARE, name: 'A' }), { title: '', caption: '' }).svg)).toEqual([]);
});

test('A legend explains only what is drawn', () => {
  const legend = (sequence: string) =>
    textsOf(drawFigure(foldFigure({ ...SQUARE, sequence }), { legend: true, caption: '' }).svg);
  expect([legend('HPPH'), legend('PPPP')]).toEqual([
    ['H', 'P', 'first bead', 'H–H contact'],
    ['P', 'first bead'],
  ]);
});

test('A fold is seen as turned, or else from the standard side', () => {
  const turned = foldFigure(CUBE, { view: { yaw: 70, pitch: -10 } });
  const standard = drawFigure(foldFigure(CUBE)).svg;
  expect([drawFigure(turned).svg === standard, drawFigure(turned, { turned: false }).svg === standard]).toEqual([
    false,
    true,
  ]);
});

test('Text is 6 pt or more at any width, and a long chain gets tags in place of tiny numbers', () => {
  const long = { lattice: 'square', sequence: 'HP'.repeat(30), fold: '2'.repeat(59) } as const;
  for (const width of [60, 85, 170]) {
    const { svg, notes } = drawFigure(foldsFigure([long, SQUARE], ''), { width, legend: true, beadNumbers: true });
    const sizes = svg.match(/(?<=font-size=")[\d.]+/g)!.map((size) => pointsOf(svg, Number(size)));
    expect(Math.min(...sizes)).toBeCloseTo(6, 2);
    expect(notes).toEqual([expect.stringContaining('has a tag')]);
  }
  expect(() => drawFigure(foldFigure(SQUARE), { height: 30, title: 'word '.repeat(60) })).toThrow('no room');
});

test('Wrapped lines lose no letter, and fit as Inter measures them', () => {
  const fonts = [400, 600].map((wght) => (create(interSubsets()[0]) as Font).getVariation({ wght }));
  fc.assert(
    fc.property(fc.string({ maxLength: 200, size: 'max' }), fc.boolean(), (text, bold) => {
      const lines = wrapped(text, 150, { size: 10, fill: '', bold });
      const widths = lines.map((line) =>
        fonts[Number(bold)].glyphsForString(line).reduce((sum, { advanceWidth }) => sum + advanceWidth / 204.8, 0),
      );
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      expect(Math.max(...widths)).toBeLessThanOrEqual(150);
    }),
    { seed: 1 },
  );
});

test('A cut font has Inter’s own shapes and widths, and names what it lacks', () => {
  const subsets = interSubsets();
  const { file, lacking } = cutFont(subsets, 'Inter', 600, 'gÅ≥折');
  const [cut, inter] = [create(file) as Font, (create(subsets[0]) as Font).getVariation({ wght: 600 })];
  const measures = (font: Font) =>
    font
      .glyphsForString('gÅ')
      .flatMap(({ advanceWidth, cbox }) => [advanceWidth, cbox.minX, cbox.minY, cbox.maxX, cbox.maxY]);
  expect(measures(cut)).toEqual(measures(inter).map(Math.round));
  expect([cut.hasGlyphForCodePoint(0x2265), lacking]).toEqual([true, ['折']]);
});

test('In grey each curve has its own dashes and shade, and a long legend stays above the plot', () => {
  const names = ['first', 'second', 'third', 'fourth', 'fifth'].map((name) => `The ${name} of five long names`);
  const series = names.map((name, at) => ({
    type: 'line' as const,
    name,
    symbol: 'none',
    data: [
      [0, at],
      [1, 9],
    ],
  }));
  const figure = chartFigure('', '', { legend: {}, xAxis: {}, yAxis: { max: 9 }, series });
  const { svg } = drawFigure(figure, { grey: true, legend: true });
  const curves = [...svg.matchAll(/<g clip-path[^>]*>\s*(<path[^>]*>)/g)].map(([, path]) => path);
  const kinds = (attribute: string) =>
    new Set(curves.map((path) => new RegExp(` ${attribute}="[^"]*"`).exec(path)?.[0])).size;
  expect([kinds('stroke'), kinds('stroke-dasharray')]).toEqual([5, 5]);
  const heightOf = (text: string) => Number(new RegExp(`translate\\(\\S+ (\\S+)\\)"[^>]*>${text}<`).exec(svg)![1]);
  expect(heightOf('9') - heightOf(names[4])).toBeGreaterThan(20);
  expect(textsOf(drawFigure(figure).svg)).not.toContain(names[0]);
});

test('A see-through colour is written so that every program reads it', () => {
  const series = { type: 'bar' as const, data: [1], itemStyle: { color: '#2386c833', opacity: 0.5 } };
  const { svg } = drawFigure(chartFigure('', '', { xAxis: { data: ['a'] }, yAxis: {}, series }));
  expect(/<path[^>]*#2386c8[^>]*>/.exec(svg)![0].match(/fill[\w-]*="[^"]*"/g)).toEqual([
    'fill="#2386c8"',
    'fill-opacity="0.1"',
  ]);
});

test('Too many pixels are refused, and letters that the font lacks are named', async () => {
  const figure = drawFigure(foldFigure(SQUARE), { title: '折', width: 1000 });
  await expect(figureFile(figure, 'png', 2400)).rejects.toThrow('pixels are too many');
  expect((await figureFile(figure, 'pdf')).warnings).toEqual([expect.stringContaining('lacks 折')]);
});
