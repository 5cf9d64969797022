// What the npm scripts run, so that each works as the first command typed in a fresh clone.
import { delimiter, dirname, join } from 'node:path';
import { ensureBuilt, ensureInstalled } from './freshness.js';
import { handOver, ROOT, suitableNode } from './runtime.js';

const [script, ...args] = process.argv.slice(2);

/** @type {Record<string, string[]>} */
const PROGRAMS = {
  test: ['node_modules/vitest/vitest.mjs', 'run'],
  bench: ['test/bench/main.ts'],
  screenshot: ['test/e2e/screenshot.ts'],
};

ensureInstalled();
ensureBuilt(script === 'build' ? args : []);

if (script === 'start') {
  // npm moves to the project's root, but the user's paths are from where they typed the command.
  process.chdir(process.env.INIT_CWD ?? '.');
  process.argv.splice(1, 2, join(import.meta.dirname, 'sawfold.js'));
  await import('./sawfold.js');
} else if (script in PROGRAMS) {
  const PATH = [dirname(suitableNode()), process.env.PATH].join(delimiter);
  handOver([...PROGRAMS[script], ...args], { cwd: ROOT, env: { ...process.env, PATH } });
}
