import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { sawfold, sawfoldJson } from '#test/support/cli.ts';
import { measured, needPictureReaders, printed } from '#test/support/pictures.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';

async function libraryOfOne() {
  const workspace = scratchWorkspace();
  const path = (name: string) => join(dirname(workspace), name);
  writeFileSync(path('one.csv'), 'name,sequence,fold\nS1-1,HPHPPHHPHPPHPHHPPHPH,2121100121101001121\n');
  await sawfoldJson('import', path('one.csv'), '--workspace', workspace);
  return { path, exporting: ['export', '--library', '--workspace', workspace] };
}

test('A PDF and a PNG have the size asked for, our font, and the same picture', async (context) => {
  needPictureReaders(context);
  const { path, exporting } = await libraryOfOne();
  const style = ['--columns', '1', '--height', '100', '--title', 'Ж ≥ 10⁴ & φ', '--legend', '--bead-numbers', '--grey'];
  const [{ file: pdf, warnings }] = await Promise.all([
    sawfoldJson(...exporting, ...style, '--format', 'pdf', '--out', path('.')),
    sawfoldJson(...exporting, ...style, '--dpi', '127', '--transparent', '--out', path('ours.png')),
  ]);
  expect([pdf, warnings]).toEqual([path('S1-1_E-9.pdf'), []]);
  expect(printed('pdfinfo', pdf)).toMatch(/Pages: +1\n[^]*Page size: +240\.94\d* x 283\.46\d* pts/);
  const fonts = printed('pdffonts', pdf).trim().split('\n').slice(2);
  expect(fonts.map((line) => /\+(\S+) .* yes yes yes/.exec(line)?.[1]).sort()).toEqual(['Inter-Bold', 'Inter-Regular']);
  expect(printed('pdftotext', '-raw', pdf, '-')).toMatch(/^Ж ≥ 10⁴ & φ\n[^]*\b20\b[^]*H–H contact[^]*Energy −9/);
  expect(printed('pdfimages', '-list', pdf).trim().split('\n')).toHaveLength(2);

  const png = path('ours.png');
  expect(printed('identify', '-units', 'PixelsPerInch', '-format', '%w %h %x %y', png)).toBe('425 500 127 127');
  expect(measured(png, 'p{0,0}.a')).toBe(0);
  printed('pdftoppm', '-png', '-singlefile', '-scale-to-x', '425', '-scale-to-y', '500', pdf, path('poppler'));
  expect(printed('identify', '-format', '%[type]', path('poppler.png'))).toBe('Grayscale');
  printed('convert', png, '-flatten', path('poppler.png'), '-compose', 'difference', '-composite', path('apart.png'));
  expect(1 - measured(path('poppler.png'), 'mean')).toBeGreaterThan(0.08);
  expect(measured(path('apart.png'), 'mean.r')).toBeLessThan(0.015);
});

test('With no option a picture has its name and energy, and an option that would be ignored is refused', async () => {
  const { exporting } = await libraryOfOne();
  const [plain, refused] = await Promise.all([
    sawfold(...exporting, '--format', 'svg'),
    sawfold(...exporting, '--format', 'csv', '--no-labels'),
  ]);
  expect(plain.stdout.match(/(?<=>)[^<]+(?=<\/text>)/g)).toEqual(['S1-1', 'Energy −9']);
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--no-labels does not go with the format csv'),
  });
});
