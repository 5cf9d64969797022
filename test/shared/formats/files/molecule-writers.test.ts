import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { SolutionFormat } from '#shared/formats/files/export-formats.ts';
import { readItems } from '#shared/formats/files/file-reader.ts';
import { fileChunks } from '#shared/formats/files/file-writer.ts';
import type { Item } from '#shared/formats/files/item.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { scratchFolder } from '#test/support/scratch.ts';
import { needTool } from '#test/support/tools.ts';

const PYTHON = '/usr/bin/python3';
const square = (sequence: string, fold: string, energy: number): Item => ({
  name: 'a b',
  lattice: 'square',
  sequence,
  fold,
  energy,
});
const ONE_SEQUENCE = [square('HPPH', '200', -1), square('HPPH', '222', 0)];
const DESIGNS = [...ONE_SEQUENCE, square('PHPPHP', '22002', -1), square('HHPP', '200', 0)];
const MANY = Array.from({ length: 30 }, (_, at) => DESIGNS[at % DESIGNS.length]);

const textOf = (items: Item[], format: SolutionFormat) => [...fileChunks(items, format)].join('');
function fileOf(items: Item[], format: SolutionFormat) {
  const file = join(scratchFolder(), `folds.${format.slice(0, 3)}`);
  writeFileSync(file, textOf(items, format));
  return file;
}

test('Biopython reads every bead without a warning, and models have the same atoms', (context) => {
  const script = `import sys, warnings
from Bio.PDB import PDBParser
warnings.simplefilter('error')
for file in sys.argv[1:]:
    models = PDBParser(PERMISSIVE=False).get_structure('folds', file)
    print(*(''.join('H' if one.resname == 'ALA' else 'P' for one in model.get_residues()) for model in models))`;
  const files = [ONE_SEQUENCE, DESIGNS, MANY].map((items) => fileOf(items, 'pdb'));
  const { error, stdout, stderr } = spawnSync(PYTHON, ['-c', script, ...files], { encoding: 'utf8' });
  needTool(context, !error && !stderr.includes('No module named'), 'On Debian: apt install python3-biopython');
  const beads = (items: Item[]) => items.map(({ sequence }) => sequence).join('');
  expect([stderr, stdout]).toEqual(['', `HPPH HPPH\n${beads(DESIGNS)}\n${beads(MANY)}\n`]);
});

test.for([
  ['pdb', DESIGNS, [[18, 14]]],
  ['pdb', MANY, [[134, 104]]],
  ['pdb-chains', ONE_SEQUENCE, [[8, 6]]],
  ['xyz', DESIGNS, DESIGNS.map(({ sequence }) => [sequence.length, 0])],
] as const)('Open Babel finds the atoms and bonds of %s file %#', ([format, items, counts], context) => {
  const { error, stdout } = spawnSync('obabel', [fileOf(items, format), '-osdf'], { encoding: 'utf8' });
  needTool(context, !error, 'On Debian: apt install openbabel');
  expect([...stdout.matchAll(/^(...)(...).*V2000$/gm)].map(([, atoms, bonds]) => [+atoms, +bonds])).toEqual(counts);
});

test('folds that lie side by side keep clear of each other, and are read back', () => {
  const text = textOf(MANY, 'pdb');
  const atoms = (text.match(/^ATOM.*/gm) ?? []).map((line) =>
    [30, 38, 72].map((at) => parseFloat(line.slice(at, at + 8))),
  );
  const gaps = atoms.flatMap(([x, y, fold]) =>
    atoms.filter((other) => other[2] !== fold).map(([u, v]) => Math.hypot(x - u, y - v)),
  );
  expect(Math.min(...gaps)).toBeCloseTo(3 * 3.8);
  expect(valueOf(readItems(text))).toMatchObject(MANY);
});

test('more atoms than PDB can number are refused, with a way out', () => {
  expect(() => textOf(Array(700).fill(MANY).flat(), 'pdb')).toThrow('Export fewer, or choose XYZ');
});

test('a file with a remark inside each model is read with its names', () => {
  const models = DESIGNS.map(
    (item, at) =>
      `MODEL ${at + 1}\n${textOf([item], 'pdb')
        .match(/^(REMARK 999 l|ATOM).*\n/gm)
        ?.join('')}ENDMDL\n`,
  );
  expect(valueOf(readItems(`${models.join('')}END\n`))).toMatchObject(DESIGNS);
});
