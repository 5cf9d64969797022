// Every format but SVG is read back by file-reader.ts as the same solutions.
import { drawFigure } from '../../drawing/figure/figure.ts';
import { foldsFigure } from '../../drawing/figure/solution-figure.ts';
import { badInput } from '../../errors.ts';
import { solutionJson } from '../../hp/solution.ts';
import { directionsOf } from '../../lattice/fold.ts';
import type { LatticeName } from '../../lattice/lattice.ts';
import { LATTICES } from '../../lattice/lattices.ts';
import { weightOf } from '../../hp/sequence.ts';
import type { FoldFormat } from '../fold-formats.ts';
import { foldText } from '../fold-writer.ts';
import { csvLines, tableText, type Cell, type Table } from '../tables.ts';
import { SEQUENCE_FORMATS, type SolutionFormat } from './export-formats.ts';
import { PLACEHOLDER_ID } from './fasta-layout.ts';
import { isFolded, type FoldedItem, type Item } from './item.ts';
import { JSON_FORMAT } from './json-layout.ts';
import { pdbChainChunks, pdbChunks, xyzFrame } from './molecule-writers.ts';
import { attributesText, listText } from './properties.ts';

/** A spreadsheet would round turn digits as a number, so CSV has letters. */
const LETTER_FORMATS: Readonly<Record<LatticeName, FoldFormat>> = {
  square: 'absolute',
  triangular: 'compass',
  cubic: 'absolute',
  fcc: 'cpsp',
};

const CSV_COLUMNS =
  'name lattice sequence fold fold_format length weight energy starred tags collections note citation'.split(' ');

function csvRow(item: Item): Cell[] {
  const {
    name,
    lattice,
    sequence,
    fold,
    energy,
    starred,
    tags = [],
    collections = [],
    note = '',
    citation = '',
  } = item;
  const format = LETTER_FORMATS[lattice];
  const moves = fold === null ? [null, null] : [foldText(LATTICES[lattice], fold, format), format];
  const curation = [starred ? 'yes' : null, listText(tags), listText(collections), note, citation];
  return [name, lattice, sequence, ...moves, sequence.length, weightOf(sequence), energy, ...curation];
}

/** Columns that a file has only where some item needs them, after those that every file has. */
const EXTRA_COLUMNS: readonly { title: string; isNeeded(item: Item): boolean; cell(item: Item): Cell }[] = [
  {
    title: 'instance',
    isNeeded: ({ name, instance = name }) => instance !== name,
    cell: ({ instance }) => instance ?? null,
  },
  { title: 'standing', isNeeded: ({ verdict }) => Boolean(verdict), cell: ({ verdict }) => verdict?.standing ?? null },
  {
    title: 'lower_bound',
    isNeeded: ({ verdict }) => Boolean(verdict),
    cell: ({ verdict }) => verdict?.lowerBound ?? null,
  },
];

function csvFile(items: readonly Item[]): Iterable<string> {
  const extras = EXTRA_COLUMNS.filter(({ isNeeded }) => items.some(isNeeded));
  // A fold table has no curation.
  const end = items.some(({ verdict }) => verdict) ? CSV_COLUMNS.indexOf('starred') : undefined;
  return eachOf(
    items,
    (item) => csvLines([[...csvRow(item).slice(0, end), ...extras.map(({ cell }) => cell(item))]]),
    csvLines([[...CSV_COLUMNS.slice(0, end), ...extras.map(({ title }) => title)]]),
  );
}

function jsonRecord(item: Item): string {
  const { name, lattice, sequence, instance, verdict, starred, tags, collections, note, citation } = item;
  const chain = isFolded(item) ? solutionJson(item) : { sequence, fold: null, energy: null, lattice };
  const curation = Object.entries({ starred, tags, collections, note, citation }).filter(
    ([, value]) => value === true || (value && value.length > 0),
  );
  return JSON.stringify({ name, ...chain, instance, ...verdict, ...Object.fromEntries(curation) });
}

function fastaRecord({ name, lattice, sequence, fold, energy, verdict }: Item, at: number): string {
  const isId = /^[\w.-]+$/.test(name);
  const attributes = attributesText({ lattice, fold, energy, name: isId ? null : name, standing: verdict?.standing });
  return `>${isId ? name : PLACEHOLDER_ID + (at + 1)} ${attributes}\n${sequence.replace(/.{1,60}/g, '$&\n')}`;
}

function printedTable(items: readonly Item[]): Table {
  const hasStandings = items.some(({ verdict }) => verdict);
  const rows = items.map(({ name, lattice, sequence, fold, energy, verdict }) => [
    ...[name, lattice, sequence, fold, energy],
    ...(hasStandings ? [verdict?.standing ?? null] : []),
  ]);
  return { columns: ['Name', 'Lattice', 'Sequence', 'Fold', 'Energy', ...(hasStandings ? ['Standing'] : [])], rows };
}

/** The fold is left as other tools want it, unquoted and unguarded. */
function moveLine({ name, lattice, sequence, fold, energy }: FoldedItem, format: FoldFormat): string {
  return [sequence, foldText(LATTICES[lattice], fold, format), energy, lattice, format, csvLines([[name]])].join('\t');
}

function prosprTable({ lattice, sequence, fold, energy }: FoldedItem): string {
  const moves = foldText(LATTICES[lattice], fold, 'prospr').split(',');
  const rows = [...sequence].map((bead, at) => `${bead},${moves[at] ?? 0}\n`);
  // Without a ±3, nothing else would say that it is cubic.
  const isFlat = lattice === 'cubic' && directionsOf(LATTICES.cubic, fold).every((direction) => direction < 4);
  return `${isFlat ? '# lattice=cubic\n' : ''}amino,fold\n${rows.join('')}score,${energy}\n`;
}

function* eachOf<One>(
  items: readonly One[],
  write: (item: One, at: number) => string,
  head = '',
  foot = '',
): Generator<string> {
  yield head;
  for (const [at, item] of items.entries()) yield write(item, at);
  yield foot;
}

/** The file a piece at a time, since a large one would not fit in a string. */
export function fileChunks(items: readonly Item[], format: SolutionFormat): Iterable<string> {
  const solutions = items.filter(isFolded);
  if (solutions.length < items.length && !SEQUENCE_FORMATS.includes(format)) {
    throw badInput(`The format ${format} needs folds. For sequences, choose ${SEQUENCE_FORMATS.join(', ')}.`);
  }
  switch (format) {
    case 'csv':
      return csvFile(items);
    case 'json': {
      const head = `${JSON.stringify(JSON_FORMAT).slice(0, -1)},"items":[`;
      return eachOf(items, (item, at) => `${at > 0 ? ',' : ''}\n${jsonRecord(item)}`, head, '\n]}\n');
    }
    case 'fasta':
      return eachOf(items, fastaRecord);
    case 'markdown':
    case 'latex':
      return [tableText(printedTable(items), format)];
    case 'pdb':
      return pdbChunks(solutions);
    case 'pdb-chains':
      return pdbChainChunks(solutions);
    case 'xyz':
      return eachOf(solutions, xyzFrame);
    case 'svg':
      return [drawFigure(foldsFigure(solutions, '')).svg];
    case 'prospr-csv':
      return eachOf(solutions, prosprTable);
    default:
      return eachOf(
        solutions,
        (item) => moveLine(item, format),
        'sequence\tfold\tenergy\tlattice\tfold_format\tname\n',
      );
  }
}
