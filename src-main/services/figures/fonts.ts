import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const SUBSETS = ['latin', 'latin-ext', 'greek', 'cyrillic', 'vietnamese', 'greek-ext', 'cyrillic-ext'];

export const packageFile = (path: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(path));

/** The files that the window shows its text in. */
export function interSubsets(): Buffer[] {
  return SUBSETS.map((subset) => packageFile(`@fontsource-variable/inter/files/inter-${subset}-wght-normal.woff2`));
}
