#!/usr/bin/env node
// The `sawfold` command. It makes sure of a new enough Node, with the options that it needs, before anything loads SQLite.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { handOver, neededOptions, ROOT, suitableNode } from './runtime.js';

const LAUNCHED = 'SAWFOLD_LAUNCHED';

if (suitableNode() === process.execPath && neededOptions().every((option) => process.execArgv.includes(option))) {
  if (process.env[LAUNCHED]) {
    Reflect.deleteProperty(process.env, LAUNCHED);
    // kill -9 cannot be forwarded. The channel closes when the launcher dies, and the search must not go on unseen.
    process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
    if (!process.connected) process.exit(1);
    process.channel?.unref();
  }
  await import(pathToFileURL(join(ROOT, 'out/main/cli.js')).href);
} else {
  handOver([join(import.meta.dirname, 'sawfold.js'), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, [LAUNCHED]: '1' },
  });
}
