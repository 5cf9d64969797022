import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

const CHECKOUT = join(import.meta.dirname, '../..');

/** Copies the built command into an empty folder, with links to its packages, except those that the caller replaces. */
export function copyInstallation(folder: string, ownPackages: string[] = []) {
  for (const path of ['package.json', 'out/main', 'src-main/launcher']) {
    cpSync(join(CHECKOUT, path), join(folder, path), { recursive: true });
  }
  mkdirSync(join(folder, 'node_modules'));
  for (const name of readdirSync(join(CHECKOUT, 'node_modules'))) {
    const [from, to] = [CHECKOUT, folder].map((root) => join(root, 'node_modules', name));
    if (!ownPackages.includes(name)) symlinkSync(from, to);
    else cpSync(from, to, { recursive: true });
  }
  return join(folder, 'src-main/launcher/sawfold.js');
}
