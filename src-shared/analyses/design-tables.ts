import type { Table } from '../formats/tables.ts';
import { weightOf } from '../hp/sequence.ts';
import type { LatticeName } from '../lattice/lattice.ts';
import { tableOf, type ReportTable } from '../reports/report.ts';
import type { DesignableFold } from './census.ts';
import type { Design } from './designs.ts';
import { temperatureText } from './thermo-report.ts';

export function designTable(designs: readonly Design[]): ReportTable {
  return tableOf('Designs', designs, [
    { title: 'Sequence', cell: ({ sequence }) => sequence },
    { title: 'Weight', cell: ({ sequence }) => weightOf(sequence) },
    { title: 'Energy', cell: ({ energy }) => energy },
    { title: 'Gap', cell: ({ gap }) => gap },
    {
      title: 'Folding temperature',
      cell: ({ foldingTemperature: one }) => (one ? { value: one.temperature, text: temperatureText(one) } : null),
      optional: true,
    },
  ]);
}

/** As it is saved, in columns that `import` reads. */
export function designFile(designs: readonly Design[]): Table {
  return {
    columns: ['lattice', 'sequence', 'fold', 'energy', 'gap', 'folding_temperature', 'folding_temperature_error'],
    rows: designs.map(({ lattice, sequence, fold, energy, gap, foldingTemperature: one }) => [
      lattice,
      sequence,
      fold,
      energy,
      gap,
      one?.temperature ?? null,
      one?.error ?? null,
    ]),
  };
}

/** A row for each design, or for each fold with its most central design. */
export function censusFile(lattice: LatticeName, rows: readonly DesignableFold[]): Table {
  return {
    columns: ['rank', 'designability', 'lattice', 'sequence', 'fold'],
    rows: rows.map(({ rank, designability, sequence, fold }) => [rank, designability, lattice, sequence, fold]),
  };
}
