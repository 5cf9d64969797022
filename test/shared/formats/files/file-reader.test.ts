import { expect, test } from 'vitest';
import { readItems } from '#shared/formats/files/file-reader.ts';
import type { FileOptions } from '#shared/formats/files/interpretation.ts';
import { valueOf } from '#shared/formats/reading.ts';

const S1_1 = 'HPHPPHHPHPPHPHHPPHPH';
const S1_3 = 'PPHPPHHPPPPHHPPPPHHPPPPHH';
const [MOVES, TURNS] = ['dlluruluurdrdrurddl', '2121100121101001121'];
const PROSPR = '-2 -1 -1 2 1 2 -1 2 2 1 -2 1 -2 1 2 1 -2 -2 -1'.split(' ');

const itemsOf = (text: string, options?: FileOptions) => valueOf(readItems(text, options));
const warningsOf = (text: string, options?: FileOptions) => {
  const reading = readItems(text, options);
  return reading.kind === 'read' ? reading.warnings : [reading.message];
};

test.each([
  `id,sequence\na,${S1_1}\nb,${S1_3}\n`,
  `Sequence;ID\r\n${S1_1};a\r\n;\r\n\r\n${S1_3.toLowerCase()};b`,
  `Benchmarks, square lattice,,\n,,\n"name","length","HP sequence"\n"a",20,"${S1_1}"\n"b",25,"${S1_3}"`,
  `sep=;\nid;sequence\ra;${S1_1}\rb;0010011000011000011000011`,
  `\tid\tsequence\n0\ta\t${S1_1}\n1\tb\t="0010011000011000011000011"`,
  `id, sequence\na, "${S1_1}"\nid, sequence\nb, P2HP2(H2P4)3H2`,
  `id   sequence\na    ${S1_1}\nb    ${S1_3}`,
  `| Name | Sequence |\n|---|---|\n| a | ${S1_1} |\n| b | ${S1_3} |`,
  `\\begin{tabular}{llr}\nName & Sequence & $E^*$ \\\\ \\hline\na & $(HP)_2PH_2PHP_2HPH_2P_2HPH$ & $-9$ \\\\\nb & ${S1_3} & $-8$ \\\\\n\\end{tabular}`,
  `a,${S1_1}\nb,${S1_3}`,
  `\`\`\`csv\nid,sequence\na,\x1B[32m${S1_1}\x1B[0m\nb,${S1_3}\n\`\`\`\n\x1A`,
  `a (HP) 2 PH 2 PHP 2 HPH 2 P 2 HPH\nb P 2 HP 2 (H 2 P 4) 3 H 2`,
  `HP benchmark sequences (2D)\n\na: hphpp hhphp phphh pphph −9\nb: P2HP2 (H2P4)3 H2 25 −8`,
  `# two of them\na\t10100110100101100101\nb\t0010011000011000011000011`,
  `My proteins\n;old comment\n>a\nHPHPPHHPHP\n\nPHPHHPPHPH\n> b\n${S1_3}`,
  `[{"id": "a", "sequence": "${S1_1}"}, {"sequence": "${S1_3}", "name": "b", "fold": null}]`,
])('%j holds S1-1 and S1-3', (text) => {
  expect(itemsOf(text)).toMatchObject([
    { name: 'a', sequence: S1_1, fold: null, energy: null },
    { name: 'b', sequence: S1_3, fold: null, energy: null },
  ]);
});

test.each([
  [`0,${S1_1}`, '0'],
  [`4: ${S1_1} −9`, '4'],
  [`4:${S1_1}`, '4'],
  [`4. ${S1_1} − 9`, '4'],
  [`S1-1 20 ${S1_1} -9`, 'S1-1'],
  [`P1 ${S1_1}`, 'P1'],
  [`#3,${S1_1}`, '#3'],
  [`#N/A,${S1_1}`, '#N/A'],
  [`HP20,${S1_1}`, 'HP20'],
  [`10 10100110100101100101`, '10'],
  [`10100 11010 01011 00101`, ''],
  [[...S1_1].join(','), ''],
  [`Protein 7 ${S1_1} 20`, 'Protein 7'],
])('the line %j is S1-1, named %j', (text, name) => {
  expect(readItems(text)).toMatchObject({ value: [{ name, sequence: S1_1, fold: null }], warnings: [] });
});

test.each([
  `${S1_1} ${MOVES} -9`,
  `x,${MOVES},${S1_1}`,
  `Sequence: ${S1_1}\nFold: ${MOVES}\nEnergy: −9`,
  `10100110100101100101.${TURNS}:-9`,
  `10100110100101100101 ${TURNS}`,
  `${S1_1}\n${MOVES.toUpperCase()}`,
  `${S1_1} [${PROSPR.join(', ')}] -9`,
  `${S1_1} ${PROSPR.join(',')} -9`,
  `${S1_1} ${PROSPR.join(' ')}`,
  `fold;energy;sequence\n${MOVES};-9,0;${S1_1}`,
  `amino,fold\n${[...S1_1].map((bead, at) => `${bead}, ${PROSPR[at] ?? 0}\n`).join('')}score,-9`,
  `fold;amino\n${[...S1_1].map((bead, at) => `${PROSPR[at] ?? 0};${bead}\n`).join('')}-9;score`,
  `${[...S1_1].map((bead, at) => `${bead},${PROSPR[at] ?? 0}\n`).join('')}score,-9`,
  `{"experiment": 1, "problem": {"sequence": "${S1_1}"}, "best": {"sequence": "${S1_1}", "fold": "${TURNS}"}}`,
])('%j holds a fold of S1-1 at -9', (text) => {
  expect(readItems(text)).toMatchObject({ value: [{ sequence: S1_1, fold: TURNS, energy: -9 }], warnings: [] });
});

const atom = (at: number, residue: string, x: number, y: number) =>
  `ATOM  ${String(at).padStart(5)}  CA  ${residue} A${String(at).padStart(4)}    ${[x, y, 0].map((part) => (3.8 * part).toFixed(3).padStart(8)).join('')}  1.00  0.00           C\n`;
const pdb = (outer: string, inner: string) =>
  `HEADER    HP\n${atom(1, outer, 0, -27)}${atom(2, inner, 1, -27)}${atom(3, inner, 1, -26)}${atom(4, outer, 0, -26)}END\n`;

test.each([
  '0 0\n1 0\n1 1\n0 1',
  '(7, 7)\n(8, 7)\n\n(8, 8)\n(7, 8)',
  '[(0, 0), (1, 0), (1, 1), (0, 1)]',
  '1 0 0\n2 1 0\n3 1 1\n4 0 1',
  'H 0 0 0\nP 1 0 0\nP 1 1 0\nH 0 1 0',
  'seq,chain,x,y\nH,A,0,0\nP,A,1,0\nP,A,1,1\nH,A,0,1',
  'y;type;x\n0;H;0\n0;P;3,8\n3,8;P;3,8\n3,8;H;0',
  '4\n\nC 0 0 0\nC 1.5 0 0\nC 1.5 1.5 0\nC 0 1.5 0',
  '{"sequence": "HPPH", "coordinates": [[0, 0], [1, 0], [1, 1], [0, 1]]}',
  pdb('ALA', 'SER'),
  pdb('HIS', 'PRO'),
  pdb('LEU', 'LYS'),
])('%j holds a square of four beads', (text) => {
  expect(readItems(text, { sequence: 'HPPH' })).toMatchObject({
    value: [{ sequence: 'HPPH', fold: '200', energy: -1, lattice: 'square' }],
    warnings: [],
  });
});

test('short lines of digits are sequences, with their leading zeros', () => {
  expect(itemsOf('0110\n001').map(({ sequence }) => sequence)).toEqual(['PHHP', 'PPH']);
});

test('each claim is rescored, and the true value kept', () => {
  const text = `sequence,fold,energy,length,weight\n${S1_1},${MOVES},-10,21,9\n${S1_1},,-30,,`;
  expect(itemsOf(text)[0].energy).toBe(-9);
  expect(warningsOf(text)).toEqual([
    'Line 2: The length is given as 21, but the sequence has 20 beads.',
    'Line 2: The weight is given as 9, but the sequence has 10 H.',
    'Line 2: The energy is given as -10, but the fold scores -9.',
    expect.stringMatching(/^Line 3: The energy is given as -30, but no fold/),
  ]);
});

test('a skipped title is named, and a warning that repeats is given once', () => {
  expect(warningsOf('Full results\nHPPH 5\nHPHH 5\nHHHH 5')).toEqual([
    'Line 1: "Full results" was taken for a title, and skipped.',
    'Line 2 and 2 others: The length is given as 5, but the sequence has 4 beads.',
  ]);
});

test('lines that look wrapped bring a warning, and a switch joins them', () => {
  const text = `${S1_1.repeat(3)}\n${S1_1}`;
  expect(warningsOf(text)).toEqual([expect.stringContaining('wrapped')]);
  expect(warningsOf('hphpp hhphp\nphphh pphph')).toEqual([expect.stringContaining('wrapped')]);
  expect(itemsOf(text, { wrapped: true })).toMatchObject([{ sequence: S1_1.repeat(4) }]);
});

test('one fold that fits two notations is read like the rest of its file', () => {
  const options = { sequence: 'HPPPHH' };
  expect(readItems('FRFRF', options)).toMatchObject({ kind: 'ambiguous', line: 1, setting: 'foldFormat' });
  expect(itemsOf('FRFRF\nFRLRL', options).map(({ fold }) => fold)).toEqual(['21212', '21010']);
});

test.each([undefined, 'relative'] as const)(
  'a damaged fold is not rescued by another notation, given %s',
  (foldFormat) => {
    const options = { sequence: 'HPPPHH', foldFormat };
    expect(readItems('FRLRL\nFLRLR\nFLLLL', options)).toMatchObject({
      line: 3,
      cause: expect.stringContaining('crosses itself'),
    });
    expect(readItems('FRLRL\nFLRLR\nFRLR', options)).toMatchObject({
      line: 3,
      cause: expect.stringContaining('wrong length'),
    });
  },
);

test.each([
  [`HPHXPHPH\n${S1_1}`, 1, 4, '"X" is not a bead'],
  [`${S1_1}\nhphpp hhxyz phphh`, 2, 9, '"x" is not a bead'],
  [`hphpp hhphp pxyzh`, 1, 14, '"x" is not a bead'],
  [`pxyzh hhphp hphpp`, 1, 2, '"x" is not a bead'],
  [`${S1_1}\nnothing here\n${S1_3}`, 2, 1, 'neither a sequence nor a fold'],
  ['10100110100101100101\n10100110200101100101', 2, 9, 'only 0 and 1'],
  [`id,sequence\n"a ""b""",HPAH`, 2, 13, '"A" is not a bead'],
  [`id,sequence\na,\nb,${S1_1}`, 2, 3, 'neither a sequence nor a fold'],
  [`id,sequence\na,HPH,PPH`, 2, 7, 'more cells than the header'],
  [`id,sequence\n"a,HPH\nb,HPH`, 2, 1, 'not closed'],
  [`sequence,sequence\nHPH,PPH`, 1, 1, 'two columns'],
  [`id,sequence\na,1.01E+19`, 2, 3, 'spreadsheet'],
  [`sequence,lattice\nHPH,round`, 2, 5, 'not a lattice'],
  [`>a\nHPHP\nHPCP`, 3, 3, 'HPC alphabet'],
  [`>a\n>b\nHPHP`, 1, 3, 'at least 3 beads'],
  [`${MOVES}`, 1, 1, 'no sequence'],
  [`HPPHP 2000`, 1, 10, 'crosses itself'],
  [`${S1_1} ${MOVES.slice(1)}`, 1, 40, 'wrong length'],
  ['amino,fold\nH,1\nC,2\nH,0', 3, 1, 'HPC alphabet'],
  ['amino,fold\nH,1\nP,2\nH,-1', 4, 3, 'cut short'],
  ['x,y,type\n0,0,H\n1,0,H\n3,0,H\n4,0,H', 4, 1, 'not a neighbour'],
  ['4\ntitle\nH 0 0 0\nP 1 0 0\nP 1 1 0', 1, 1, 'promises 4 atoms'],
  ['[{"sequence": "HPH"},\n {"sequence": "HPX"}]', 2, 18, '"X" is not a bead'],
  ['[{"sequence": "HPH"}\n {"sequence": "HPH"}]', 2, 2, 'not valid JSON: comma expected'],
  ['{"format": "sawfold", "version": 2, "items": []}', 1, 34, 'newer Sawfold'],
  [`{"a": ${'['.repeat(100_000)}`, 1, 22, 'nests too deeply'],
  ['(H999999)999999', 1, 3, 'passes 2,000 beads'],
  ['H'.repeat(300_000), 1, 1, 'characters at most'],
  ['MKTAYIAKQR', 1, 1, 'name a scheme'],
  ['', 1, 1, 'no sequence and no fold'],
])('fault %# is refused with its line, column and cause', (text, line, column, cause) => {
  expect(readItems(text)).toMatchObject({ kind: 'error', line, column, cause: expect.stringContaining(cause) });
});
