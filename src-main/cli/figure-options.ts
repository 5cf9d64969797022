// The command line's side of the window's dialog for figures.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { COLUMN_WIDTHS, figureStyleSchema, type StyleRequest } from '#shared/drawing/figure/figure-style.ts';
import type { View } from '#shared/drawing/projection.ts';
import { badInput } from '#shared/errors.ts';
import { parseInput } from '#shared/schemas.ts';
import { numberArgument } from './command.ts';

export interface FigureOptions extends Omit<StyleRequest, 'turned' | 'rendered'> {
  columns?: string;
  view?: View;
}

const GROUP = 'For svg, png and pdf:';

function viewArgument(text: string): View {
  const angles = text.split(',');
  if (angles.length !== 2) throw new InvalidArgumentError('Give two angles in degrees, such as -38,23.');
  const [yaw, pitch] = angles.map(numberArgument);
  if (Math.abs(yaw) > 360 || Math.abs(pitch) > 90)
    throw new InvalidArgumentError('The yaw is from -360 to 360, and the pitch from -90 to 90.');
  return { yaw, pitch };
}

/** Those that suit any figure, a chart as well as a fold. */
export function addPageOptions(command: Command): Command {
  const widths = COLUMN_WIDTHS.map(({ width }) => width).join(', ');
  return command
    .optionsGroup(GROUP)
    .addOption(
      new Option('--columns <n>', `the width in journal columns: ${widths} mm`)
        .choices(COLUMN_WIDTHS.map(({ columns }) => String(columns)))
        .conflicts('width'),
    )
    .option('--width <mm>', 'the width (default: one column, or what a grid needs)', numberArgument)
    .option('--height <mm>', 'the height (default: to fit)', numberArgument)
    .option('--grey', 'use no colour')
    .option('--transparent', 'leave the background clear')
    .option(
      '--dpi <n>',
      'a PNG’s resolution (default: 600 if a size is given, or else 2,400 pixels long)',
      numberArgument,
    );
}

export function addFigureOptions(command: Command): Command {
  return addPageOptions(command)
    .option('--title <text>', 'above the picture, or "" for none (default: a single fold’s name)')
    .option('--caption <text>', 'below it, or "" for none (default: a single fold’s energy)')
    .option('--legend', 'explain the beads and lines')
    .option('--no-labels', 'in a grid, leave out each fold’s name and energy')
    .option('--bead-numbers', 'number the beads, from 1')
    .option('--view <yaw,pitch>', 'where a fold in space is seen from, in degrees', viewArgument);
}

export function givenFigureOptions(command: Command): Option[] {
  return command.options.filter(
    (option) => option.helpGroupHeading === GROUP && command.getOptionValueSource(option.attributeName()) === 'cli',
  );
}

/** Refuses, before any work is done, a figure's option that is out of range or would be ignored. */
export function checkFigureOptions(command: Command, format: string, isFigure: boolean): void {
  const stray = givenFigureOptions(command).find(({ long }) => !isFigure || (long === '--dpi' && format !== 'png'));
  if (stray) throw badInput(`${stray.long} does not go with the format ${format}.`);
  parseInput(figureStyleSchema, command.opts());
}

export function styleOf({ columns, ...options }: FigureOptions): StyleRequest {
  return { ...options, width: COLUMN_WIDTHS.find((one) => String(one.columns) === columns)?.width ?? options.width };
}
