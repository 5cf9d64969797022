// Builds the named parts of electron.vite.config.ts, where `electron-vite build` would build them all.
import { resolveConfig } from 'electron-vite';
import { build } from 'vite';

// A test runner's own setting would give a development build.
process.env.NODE_ENV = process.env.NODE_ENV_ELECTRON_VITE = 'production';
const { config } = await resolveConfig({ logLevel: 'warn' }, 'build', 'production');
for (const part of /** @type {const} */ (['main', 'preload', 'renderer'])) {
  if (config?.[part] && process.argv.includes(part)) await build(config[part]);
}
