// Saved figures, as Poppler and ImageMagick read them.
import { execFileSync, spawnSync } from 'node:child_process';
import type { TestContext } from 'vitest';
import { needTool } from './tools.ts';

export function needPictureReaders(context: Pick<TestContext, 'skip'>) {
  const areThere = ['pdftoppm', 'identify'].every((tool) => !spawnSync(tool, ['-version']).error);
  needTool(context, areThere, 'Install Poppler and ImageMagick (on Debian: apt install poppler-utils imagemagick).');
}

export const printed = (tool: string, ...args: string[]) => execFileSync(tool, args, { encoding: 'utf8' });

/** The expression is in ImageMagick's notation, such as `p{0,0}.a`. */
export const measured = (file: string, expression: string) =>
  Number(printed('identify', '-format', `%[fx:${expression}]`, file));
