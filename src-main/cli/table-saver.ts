import { extname } from 'node:path';
import { badInput } from '#shared/errors.ts';
import { TABLE_FILES, TABLE_FORMATS, tableText, type Table } from '#shared/formats/tables.ts';
import { counted } from '#shared/text.ts';
import { printable } from './command.ts';
import { checkOutput, writeOutput } from './files.ts';

/** Checks the path now, so that a bad one is known before the work, and gives what saves a table there. */
export function tableSaver(file: string, workspace: string): (table: Table) => Promise<void> {
  const format = TABLE_FORMATS.find((one) => `.${TABLE_FILES[one].extension}` === extname(file).toLowerCase());
  if (!format) throw badInput(`The name ${file} does not show a format. End it in .csv, .md or .tex.`);
  checkOutput(file, workspace);
  return async (table) => {
    await writeOutput(file, Buffer.from(tableText(table, format)), workspace);
    console.error(printable(`Wrote ${counted(table.rows.length, 'row')} to ${file}.`));
  };
}
